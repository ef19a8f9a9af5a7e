<!-- How far the learner at this device is in one of a class's lessons. -->
<script lang="ts">
  import { readSpot } from '../../library/page/spots.ts';
  import { onChangeElsewhere } from '../../library/tabs.ts';
  import { readTicks } from '../../library/ticks.ts';
  import { t } from '../../messages/messages.ts';
  import type { Lesson } from '../../publish/classroom/format.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import { withStep } from '../reader/step-address.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';

  /** `titleId` is the id of the element that names the lesson. */
  let { lesson, titleId }: { lesson: Lesson; titleId: string } = $props();

  const { tutorial = '', steps = [], address } = $derived(lesson);
  const spot = $derived(readSpot(tutorial, learners.id));
  /** Counts the changes that other tabs have made. */
  let changes = $state(0);

  async function countDone(): Promise<number> {
    void changes;
    const ticks = await readTicks([tutorial, learners.id]).catch(() => null);
    return steps.filter((id) => ticks?.has(id)).length;
  }

  $effect(() => onChangeElsewhere({ kind: 'ticks', id: tutorial }, () => changes++));
</script>

{#await countDone() then done}
  {#if done > 0 || (spot && spot.step !== steps[0])}
    <p class="tally help">
      <progress aria-labelledby={titleId} value={done} max={steps.length}></progress>
      {t('{done} of {total} done', { done, total: steps.length })}
      {#if spot && done < steps.length}
        <a
          href={withStep(hrefOf(address), spot.step, spot.hash)}
          aria-describedby={titleId}
          onclick={router.follow}
        >
          {t('Go on')}
        </a>
      {/if}
    </p>
  {/if}
{/await}

<style>
  .tally {
    max-width: 22rem;
    margin: 0;
  }
</style>
