<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { offline } from './offline.svelte.ts';

  let isPutOff = $state(false);
</script>

{#if offline.hasUpdate && !isPutOff}
  <p class="notice" role="status">
    {t('A new version is ready.')}
    <button class="link" onclick={() => offline.update()}>{t('Update now')}</button>
    <button class="link" onclick={() => (isPutOff = true)}>{t('Not now')}</button>
  </p>
{/if}

<style>
  /* A lesson scrolls to its step, so the top of the page is often out of sight. */
  p {
    position: fixed;
    inset-block-end: var(--space-3);
    inset-inline-start: var(--space-3);
    z-index: 6;
    max-width: calc(100% - 2 * var(--space-3));
    padding-block: var(--space-2);
    border: 1px solid var(--accent);
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
  button {
    margin-inline-start: var(--space-2);
  }
  @media print {
    p {
      display: none;
    }
  }
</style>
