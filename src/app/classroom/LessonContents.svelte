<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { LessonChoice } from '../../publish/classroom/write-pack.ts';
  import { describeUnpushedWork } from '../../publish/outgoing/account.ts';
  import type { Offer } from '../../publish/outgoing/offer.ts';
  import { engine, runJob, surroundings } from '../engine-client/engine-client.ts';
  import OfferTicks from '../export/OfferTicks.svelte';
  import { identity } from '../settings/settings.svelte.ts';

  let { lesson, isDraft }: { lesson: LessonChoice; isDraft: boolean } = $props();

  let offer = $state.raw<Offer | null>(null);
  const unpushed = $derived(offer && describeUnpushedWork(offer.unpushed));

  // What makes this fail is reported when the pack is made.
  $effect(() => {
    const asked = $state.snapshot(lesson);
    const setting = { ...surroundings(), author: identity() };
    runJob((port) => engine().offerLesson(asked, setting, port), getAbortSignal()).then(
      (found) => (offer = found),
      () => {},
    );
  });
</script>

<div>
  {#if unpushed && isDraft}
    <p>
      The draft began from work that is not pushed: {unpushed} Steps that you dropped stay out.
    </p>
  {:else if unpushed}
    <p><strong>Not pushed, and part of this lesson:</strong> {unpushed}</p>
  {/if}
  {#if offer}<OfferTicks id={lesson.id} way="pack" {offer} />{/if}
</div>

<style>
  div {
    margin-left: var(--space-5);
  }
  p {
    margin: 0 0 var(--space-3);
  }
</style>
