<!-- How well Check judges one step. -->
<script lang="ts">
  import type { Review, WrongAnswer } from '../../../exercise/steps/review-check.ts';
  import { message, t, type Words } from '../../../messages/messages.ts';
  import type { Place } from '../../../run/protocol.ts';
  import PlaceLink from '../../result/PlaceLink.svelte';
  import Sentence from '../../ui/Sentence.svelte';

  let { review, onplace }: { review: Review; onplace: (place: Place) => void } = $props();

  const { toRightAnswer, passing, tried, untried } = $derived(review);

  function describe({ was, now }: WrongAnswer): Words {
    if (!now) return message('An answer without <code>{was}</code> gets “Well done”.', { was });
    return message(
      'An answer with <code>{now}</code> in place of <code>{was}</code> gets “Well done”.',
      { now, was },
    );
  }
</script>

{#if toRightAnswer}
  <p>
    {t('A right answer that is not your very code is told: “{summary}”', {
      summary: toRightAnswer.summary,
    })}
  </p>
{:else}
  {#each passing as wrong, index (index)}
    <p class="run-trouble">
      <Sentence of={describe(wrong)} />
      <PlaceLink place={wrong} {onplace} />
    </p>
  {/each}
  {#if tried > 0}
    <p class="help">
      {t(
        'Check turned down {caught} of {tried, plural, one {# wrong answer} other {# wrong answers}}{untried, plural, =0 {} other {, with # more not tried}}.',
        { caught: tried - passing.length, tried, untried },
      )}
    </p>
  {/if}
{/if}
