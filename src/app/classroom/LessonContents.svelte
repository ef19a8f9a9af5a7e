<!-- What goes out of one lesson, and what of that the teacher can choose. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { LessonOutlook } from '../../engine/packed-lesson.ts';
  import type { ClassLesson } from '../../library/classes.ts';
  import type { Answers } from '../../library/edition.ts';
  import { list, message, t } from '../../messages/messages.ts';
  import { describeUnpushedWork } from '../../publish/outgoing/account.ts';
  import { engine, runJob } from '../engine-client/engine-client.ts';
  import OfferTicks from '../export/OfferTicks.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import { choiceOf, setting } from './hand-out.ts';
  import LeftOut from './LeftOut.svelte';

  interface Props {
    lesson: ClassLesson;
    answers: Answers;
    onchange: (change: Partial<ClassLesson>) => void;
  }
  let { lesson, answers, onchange }: Props = $props();

  let outlook = $state.raw<LessonOutlook | null>(null);
  /** As text, so that it counts as changed only when it has. */
  const asked = $derived(JSON.stringify(choiceOf(lesson, answers)));
  const withEdits = $derived(Boolean(lesson.address.draft));

  // What makes this fail is reported when the lesson is handed out.
  $effect(() => {
    const [choice, signal] = [JSON.parse(asked), getAbortSignal()];
    runJob((port) => engine().offerLesson(choice, setting(), port), signal).then(
      (found) => {
        if (!signal.aborted) outlook = found;
      },
      () => {},
    );
  });

  function chooseEdits(isChosen: boolean): void {
    onchange({ address: { ...lesson.address, draft: isChosen ? '1' : '' } });
  }
</script>

{#if outlook}
  {@const { offer, hasEdits, editedElsewhere, withholding } = outlook}
  {@const unpushed = describeUnpushedWork(offer.unpushed)}
  {#if hasEdits}
    <label class="choice">
      <input type="checkbox" bind:checked={() => withEdits, chooseEdits} />
      {t('With the unsaved edits')}
    </label>
  {/if}
  {#if editedElsewhere.length > 0}
    <p>
      {t(
        'Your edits to {branches} are no part of this. To give those, open them and choose Export.',
        { branches: list(editedElsewhere) },
      )}
    </p>
  {/if}
  {#if unpushed && hasEdits && withEdits}
    <p>
      {t(
        'The draft began from work that is not pushed: {unpushed} Steps that you dropped stay out.',
        { unpushed },
      )}
    </p>
  {:else if unpushed}
    <p>
      <Sentence
        of={message('<strong>Not pushed, and part of this lesson:</strong> {unpushed}', {
          unpushed,
        })}
      />
    </p>
  {/if}
  <OfferTicks id={lesson.id} way="pack" {offer} />
  {#if withholding && answers === 'none'}
    <LeftOut
      {withholding}
      given={lesson.givenSteps ?? []}
      kept={lesson.keptTexts ?? []}
      onkeep={(keptTexts) => onchange({ keptTexts })}
      ongive={(givenSteps) => onchange({ givenSteps })}
    />
  {/if}
{/if}

<style>
  p {
    margin: 0 0 var(--space-3);
  }
  .choice {
    font-weight: 400;
  }
</style>
