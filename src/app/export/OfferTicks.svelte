<!-- The optional tags, and the files beside a course's lessons, with what of them stays out. -->
<script lang="ts">
  import { count, listFirst } from '../../base/words.ts';
  import type { WayOut } from '../../library/page/kept-back.ts';
  import { unticked, type Offer, type Offered } from '../../publish/outgoing/offer.ts';
  import TickList from './TickList.svelte';
  import { ticksOf } from './ticks.ts';

  let { id, way, offer }: { id: string; way: WayOut; offer: Offer } = $props();

  const MOST_NAMED = 6;
  const isOpen = $state<Record<string, boolean>>({});
</script>

{#snippet list(items: Offered[], what: string)}
  {@const out = unticked(items, ticksOf(id, way)).map(({ name }) => name)}
  {#if items.length > 0}
    <details bind:open={isOpen[what]}>
      <summary>With {items.length - out.length} of {what}</summary>
      {#if isOpen[what]}<TickList {id} {way} {items} />{/if}
    </details>
    {#if out.length > 0}<p class="help">Staying out: {listFirst(MOST_NAMED, out)}.</p>{/if}
  {/if}
{/snippet}

{@render list(offer.refs, count(offer.refs.length, 'optional tag'))}
{@render list(offer.files, `${count(offer.files.length, 'file')} beside the lessons`)}

<style>
  details {
    margin: 0 0 var(--space-1);
  }
  p {
    margin: 0 0 var(--space-3);
    overflow-wrap: anywhere;
  }
</style>
