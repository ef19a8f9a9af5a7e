<script lang="ts">
  import type { Remote } from 'comlink';
  import { getAbortSignal } from 'svelte';
  import type { ExportSession } from '../../engine/export-session.ts';
  import { message, t } from '../../messages/messages.ts';
  import { describeUnpushedWork } from '../../publish/outgoing/account.ts';
  import type { Offer, OfferedQuotation } from '../../publish/outgoing/offer.ts';
  import { runJob } from '../engine-client/engine-client.ts';
  import Sentence from '../ui/Sentence.svelte';
  import OfferTicks from './OfferTicks.svelte';

  interface Props {
    id: string;
    exports: Promise<Remote<ExportSession>>;
    /** The steps, as a sentence. */
    contents: string;
    isDraft: boolean;
  }
  let { id, exports, contents, isDraft }: Props = $props();
  let quotations = $state.raw<OfferedQuotation[]>([]);
  let offer = $state.raw<Offer | null>(null);
  const unpushed = $derived(offer && describeUnpushedWork(offer.unpushed));

  // Errors are ignored here, since the export itself reports them.
  $effect(() => {
    const session = exports;
    runJob(async (port) => (await session).offer(port), getAbortSignal()).then(
      (found) => (offer = found),
      () => {},
    );
    runJob(async (port) => (await session).quotations(port), getAbortSignal()).then(
      (found) => (quotations = found),
      () => {},
    );
  });
</script>

<p><strong>{t('What goes into a site, an e-book or a printout.')}</strong> {contents}</p>
{#if offer}<OfferTicks {id} way="site" {offer} {quotations} />{/if}
{#if unpushed && isDraft}
  <p>
    <Sentence
      of={message(
        '<strong>This draft began from work that is not pushed:</strong> {unpushed} Steps that you dropped stay out of its web site, an e-book, a printout and a classroom pack.',
        { unpushed },
      )}
    />
  </p>
{:else if unpushed}
  <p>
    <Sentence
      of={message(
        '<strong>These steps draw on work that is not pushed</strong>, which goes into a site, an e-book, a printout, a book and a classroom pack too: {unpushed} To leave a step out, drop it in Edit and export the draft.',
        { unpushed },
      )}
    />
  </p>
{/if}
