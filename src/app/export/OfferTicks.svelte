<!-- The optional tags, the files beside a course's lessons and the text's quotations, with what of them stays out. -->
<script lang="ts">
  import { listFirst } from '../../base/words.ts';
  import type { WayOut } from '../../library/page/kept-back.ts';
  import { t } from '../../messages/messages.ts';
  import { unticked, type Offer, type Offered } from '../../publish/outgoing/offer.ts';
  import TickList from './TickList.svelte';
  import { ticksOf } from './ticks.ts';

  interface Props {
    id: string;
    way: WayOut;
    offer: Offer;
    quotations?: Offered[];
  }
  let { id, way, offer, quotations = [] }: Props = $props();

  const MOST_NAMED = 6;
  const isOpen = $state<Record<string, boolean>>({});

  const tagsSummary = (chosen: number, all: number): string =>
    t('With {chosen} of {all, plural, one {# optional tag} other {# optional tags}}', {
      chosen,
      all,
    });
  const filesSummary = (chosen: number, all: number): string =>
    t('With {chosen} of {all, plural, one {# file} other {# files}} beside the lessons', {
      chosen,
      all,
    });
  const quotationsSummary = (chosen: number, all: number): string =>
    t(
      'With {chosen} of {all, plural, one {# quotation} other {# quotations}} from outside these steps',
      { chosen, all },
    );
</script>

{#snippet list(name: string, items: Offered[], summary: typeof tagsSummary)}
  {@const out = unticked(items, ticksOf(id, way)).map((item) => item.name)}
  {#if items.length > 0}
    <details bind:open={isOpen[name]}>
      <summary>{summary(items.length - out.length, items.length)}</summary>
      {#if isOpen[name]}<TickList {id} {way} {items} />{/if}
    </details>
    {#if out.length > 0}
      <p class="help">{t('Staying out: {names}.', { names: listFirst(MOST_NAMED, out) })}</p>
    {/if}
  {/if}
{/snippet}

{@render list('tags', offer.refs, tagsSummary)}
{@render list('files', offer.files, filesSummary)}
{@render list('quotations', quotations, quotationsSummary)}

<style>
  details {
    margin: 0 0 var(--space-1);
  }
  p {
    margin: 0 0 var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
