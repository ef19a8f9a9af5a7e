<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { count } from '../../base/words.ts';
  import type { LessonOffer } from '../../engine/packed-lesson.ts';
  import type { LessonChoice } from '../../publish/classroom/write-pack.ts';
  import { tickedRefs } from '../../publish/repository-site/ref-choice.ts';
  import { engine, runJob, surroundings } from '../engine-client/engine-client.ts';
  import { ticksOf } from '../export/ref-ticks.svelte.ts';
  import RefTicks from '../export/RefTicks.svelte';

  let { lesson }: { lesson: LessonChoice } = $props();

  let offer = $state.raw<LessonOffer>({ unpushed: '', tags: [] });
  let isOpen = $state(false);
  const ticked = $derived(tickedRefs({ refs: offer.tags }, ticksOf(lesson.id)));

  // What makes this fail is reported when the pack is made.
  $effect(() => {
    const asked = $state.snapshot(lesson);
    runJob((port) => engine().offerLesson(asked, surroundings(), port), getAbortSignal()).then(
      (found) => (offer = found),
      () => {},
    );
  });
</script>

{#if offer.unpushed}
  <p><strong>Not pushed, and part of this lesson:</strong> {offer.unpushed}</p>
{/if}
{#if offer.tags.length > 0}
  <details bind:open={isOpen}>
    <summary>
      With {ticked.length} of {count(offer.tags.length, 'tag')} that it does not need
    </summary>
    {#if isOpen}<RefTicks id={lesson.id} refs={offer.tags} />{/if}
  </details>
{/if}

<style>
  p,
  details {
    margin: 0 0 var(--space-3) var(--space-5);
  }
</style>
