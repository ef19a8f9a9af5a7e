<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { router } from '../routing/router.svelte.ts';

  /** `length` counts back from the commit `tip`. */
  let { tip, length }: { tip: string; length: number } = $props();

  let wanted = $derived(length);

  function move(event: SubmitEvent): void {
    event.preventDefault();
    router.go(router.href({ from: `${tip}~${wanted}` }));
  }
</script>

<form class="notice" onsubmit={move}>
  <span>
    {t('Nothing in the history marks where this request begins, so its start is a guess.')}
    {t('You are reading its last {length, plural, =1 {commit} other {# commits}}.', { length })}
  </span>
  <label>{t('Commits')} <input type="number" min="1" required bind:value={wanted} /></label>
  <button disabled={wanted === length}>{t('Move the start')}</button>
</form>

<style>
  form {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    align-items: center;
  }
  label {
    margin: 0;
    display: flex;
    gap: var(--space-2);
    align-items: center;
  }
  input {
    width: 5em;
  }
</style>
