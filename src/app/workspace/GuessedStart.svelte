<script lang="ts">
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
    Nothing in the history marks where this request begins, so its start is a guess. You are reading
    its last {length === 1 ? 'commit' : `${length} commits`}.
  </span>
  <label>Commits <input type="number" min="1" required bind:value={wanted} /></label>
  <button disabled={wanted === length}>Move the start</button>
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
