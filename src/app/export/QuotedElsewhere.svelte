<script lang="ts">
  import type { Remote } from 'comlink';
  import { getAbortSignal } from 'svelte';
  import { listFirst } from '../../base/words.ts';
  import type { ExportSession } from '../../engine/export-session.ts';
  import { runJob } from '../engine-client/engine-client.ts';
  import type { OpenTutorial } from '../workspace/open-tutorial.ts';

  interface Props {
    exports: Promise<Remote<ExportSession>>;
    /** For a draft, the tutorial that it was made from. */
    draftedFrom?: OpenTutorial;
  }
  let { exports, draftedFrom }: Props = $props();
  const MOST_NAMED = 10;
  let places = $state.raw<string[]>([]);
  let unpushed = $state('');

  // What makes these fail is reported by the export itself.
  $effect(() => {
    const session = exports;
    const source = draftedFrom?.session.exports() ?? session;
    runJob(async (port) => (await source).unpushedSources(port), getAbortSignal()).then(
      (found) => (unpushed = found),
      () => {},
    );
    runJob(async (port) => (await session).quotedElsewhere(port), getAbortSignal()).then(
      (found) => (places = found),
      () => {},
    );
  });
</script>

{#if unpushed && draftedFrom}
  <p>
    <strong>This draft began from work that is not pushed:</strong>
    {unpushed} Steps that you dropped stay out of its web site, an e-book, a printout and a classroom
    pack.
  </p>
{:else if unpushed}
  <p>
    <strong>These steps draw on work that is not pushed</strong>, which goes into a site, an e-book,
    a printout, a book and a classroom pack too: {unpushed} To leave a step out, drop it in Edit and export
    the draft.
  </p>
{/if}
{#if places.length > 0}
  <p>
    <strong>The text quotes code from outside these steps</strong>, which goes into a site, an
    e-book and a printout too: {listFirst(MOST_NAMED, places)}.
  </p>
{/if}
