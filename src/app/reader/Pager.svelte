<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { shownTitle } from '../../render/tutorial.ts';
  import type { ReaderState } from './reader-state.svelte.ts';

  let { reader, onturn }: { reader: ReaderState; onturn: (by: 1 | -1) => void } = $props();
  const { page, pages } = $derived(reader.position);
</script>

<nav class="turner" aria-label={t('Sections')}>
  <button disabled={!reader.neighbour(-1)} onclick={() => onturn(-1)}>
    <span class="arrow" aria-hidden="true">←</span>
    {t('Previous')}
  </button>
  <span class="position" aria-live="polite">
    {#if reader.showsAbout}{t('About')}{:else}{t('{page} of {pages, number}', { page, pages })}
      <span class="unseen">{shownTitle(reader.entry(reader.place.current)?.title)}</span>{/if}
  </span>
  <button disabled={!reader.neighbour(1)} onclick={() => onturn(1)}>
    {t('Next')} <span class="arrow" aria-hidden="true">→</span>
  </button>
</nav>
