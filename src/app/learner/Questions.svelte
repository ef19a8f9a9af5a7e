<script lang="ts">
  import {
    answerFile,
    answerIn,
    choosing,
    chosenIn,
    type Question,
  } from '../../exercise/questions.ts';
  import { list, t } from '../../messages/messages.ts';
  import AuthorsText from './AuthorsText.svelte';
  import type { LearnerCopy } from './learner-copy.svelte.ts';

  interface Props {
    copy: LearnerCopy;
    questions: readonly Question[];
    showsSolution: boolean;
  }
  let { copy, questions, showsSolution }: Props = $props();
  const id = $props.id();

  const answerTo = ({ path }: Question): string => answerIn(copy.edits[path]);
  const answer = (question: Question, text: string): void =>
    copy.type(question.path, answerFile(question, text));

  function choose(question: Question, choice: string, isChosen: boolean): void {
    const others = question.isOfSeveral ? chosenIn(question, answerTo(question)) : [];
    const chosen = question.choices.filter((each) =>
      each === choice ? isChosen : others.includes(each),
    );
    answer(question, choosing(chosen));
  }
</script>

<div class="answers">
  {#each questions as question, at (at)}
    {@const { isOfSeveral } = question}
    <fieldset dir="auto">
      <legend>
        {questions.length > 1 ? `${at + 1}. ` : ''}<AuthorsText text={question.text} />
      </legend>
      {#if question.choices.length > 0}
        {#if isOfSeveral}<p class="help">{t('Choose all that are right.')}</p>{/if}
        {#each question.choices as choice (choice)}
          <label class="choice">
            <input
              type={isOfSeveral ? 'checkbox' : 'radio'}
              name="{id}-{at}"
              checked={chosenIn(question, answerTo(question)).includes(choice)}
              onchange={({ currentTarget }) => choose(question, choice, currentTarget.checked)}
            />
            <span><AuthorsText text={choice} /></span>
          </label>
        {/each}
      {:else}
        <label for="{id}-{at}">{t('Your answer')}</label>
        <textarea
          dir="auto"
          id="{id}-{at}"
          rows={question.teacher ? 5 : 2}
          maxlength="20000"
          autocapitalize="off"
          bind:value={() => answerTo(question), (text) => answer(question, text)}></textarea>
      {/if}
      <div role="status">
        {#if showsSolution && question.answer.length > 0}
          {@const all = list(question.answer, question.choices.length > 0 ? 'and' : 'or')}
          <p class="verdict"><AuthorsText text={t('The author’s answer: {all}', { all })} /></p>
        {:else if showsSolution}
          <p class="verdict">{t('There is no one right answer. Your teacher will mark yours.')}</p>
        {/if}
      </div>
    </fieldset>
  {/each}
</div>
