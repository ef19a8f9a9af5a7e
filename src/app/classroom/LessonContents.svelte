<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { count } from '../../base/words.ts';
  import type { LessonOffer } from '../../engine/packed-lesson.ts';
  import type { LessonChoice } from '../../publish/classroom/write-pack.ts';
  import { tickedRefs } from '../../publish/repository-site/ref-choice.ts';
  import { engine, runJob, surroundings } from '../engine-client/engine-client.ts';
  import { ticksOf } from '../export/ref-ticks.svelte.ts';
  import RefTicks from '../export/RefTicks.svelte';

  let { lesson, isDraft }: { lesson: LessonChoice; isDraft: boolean } = $props();

  let offer = $state.raw<LessonOffer>({ unpushed: '', tags: [] });
  let isOpen = $state(false);
  const ticked = $derived(tickedRefs({ refs: offer.tags }, ticksOf(lesson.id, 'pack')));

  // What makes this fail is reported when the pack is made.
  $effect(() => {
    const asked = $state.snapshot(lesson);
    runJob((port) => engine().offerLesson(asked, surroundings(), port), getAbortSignal()).then(
      (found) => (offer = found),
      () => {},
    );
  });
</script>

{#if offer.unpushed && isDraft}
  <p>
    The draft began from work that is not pushed: {offer.unpushed} Steps that you dropped stay out.
  </p>
{:else if offer.unpushed}
  <p><strong>Not pushed, and part of this lesson:</strong> {offer.unpushed}</p>
{/if}
{#if offer.tags.length > 0}
  <details bind:open={isOpen}>
    <summary>
      With {ticked.length} of {count(offer.tags.length, 'optional tag')}
    </summary>
    {#if isOpen}<RefTicks id={lesson.id} way="pack" refs={offer.tags} />{/if}
  </details>
  {#if offer.hasGuessedTags}
    <p class="help">Git does not record which tags were pushed, so check those.</p>
  {/if}
{/if}

<style>
  p,
  details {
    margin: 0 0 var(--space-3) var(--space-5);
  }
</style>
