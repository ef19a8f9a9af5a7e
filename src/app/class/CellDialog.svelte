<!-- One learner's answer to one step, to be marked. -->
<script lang="ts">
  import { isMarked } from '../../exercise/marking/given-marks.ts';
  import { isStray, type Cell } from '../../exercise/marking/sheet.ts';
  import {
    columnName,
    sightOf,
    standingInWords,
    standingOf,
  } from '../../exercise/marking/standing.ts';
  import { t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import AnswerResult from './AnswerResult.svelte';
  import type { Marking } from './marking.svelte.ts';
  import OwnChanges from './OwnChanges.svelte';

  interface Props {
    marking: Marking;
    cell: Cell;
    /** The cells that Next learner goes through. */
    cells: readonly Cell[];
    oncell: (cell: Cell) => void;
    onclose: () => void;
  }
  let { marking, cell, cells, oncell, onclose }: Props = $props();
  const id = $props.id();

  const { row, column, work, tried } = $derived(cell);
  const exercise = $derived(column.step?.exercise);
  const shown = $derived(work ?? tried);
  const standing = $derived(standingOf(cell, marking.verdicts.of));
  const given = $derived(marking.markOf(cell));
  const toLookFor = $derived(exercise?.checks.flatMap(({ teacher }) => teacher || []) ?? []);
  const at = $derived(cells.indexOf(cell));
  const previous = $derived(cells[at - 1]);
  const next = $derived(cells[at + 1]);
  let code: HTMLElement;
  let form: HTMLElement;

  function moveTo(other: Cell | undefined): void {
    if (other) oncell(other);
    form.querySelector('input')?.focus();
  }

  function showPlace({ path = '', line }: Place): void {
    code.querySelector('.pointed-at')?.classList.remove('pointed-at');
    const found = code.querySelector(`[data-path="${CSS.escape(path)}"] [data-new="${line}"]`);
    found?.classList.add('pointed-at');
    found?.scrollIntoView({ block: 'center' });
  }
</script>

<Dialog title={t('{name}: {step}', { name: row.label, step: columnName(column) })} isWide {onclose}>
  <div class="mark-form" bind:this={form}>
    <Field
      label={t('Mark')}
      bind:value={() => given?.mark ?? '', (mark) => marking.give(cell, { mark })}
    />
    <div class="field">
      <label for={id}>{t('Comment')}</label>
      <textarea
        {id}
        rows="2"
        dir="auto"
        bind:value={() => given?.comment ?? '', (comment) => marking.give(cell, { comment })}
      ></textarea>
    </div>
    <div class="actions">
      <button disabled={!previous} onclick={() => moveTo(previous)}>
        {t('Previous learner')}
      </button>
      <button disabled={!next} onclick={() => moveTo(next)}>{t('Next learner')}</button>
      <button onclick={onclose}>{t('Close')}</button>
    </div>
  </div>
  {#if marking.problem}<Alert problem={marking.problem} />{/if}
  <div class="answer">
    <div bind:this={code}>
      <p data-standing={standing}>
        <strong>{standingInWords(standing, sightOf(cell))}</strong>
        {#if work && exercise}
          <button
            class="quiet"
            disabled={marking.verdicts.checking.isRunning}
            onclick={() => marking.verdicts.check([cell])}
          >
            {t('Check again')}
          </button>
        {/if}
      </p>
      {#if sightOf(cell) === 'elsewhere'}
        <p>
          {t(
            'The answer had been on their screen, as it is in a later step’s starting code. Paging ahead is enough for that, and they may not have read it.',
          )}
        </p>
      {/if}
      {#if isMarked(given) && given.answer !== cell.answer}
        <p class="caution">{t('They have handed in other code since you marked this.')}</p>
      {/if}
      {#if isStray(column)}
        <p>{t('The lesson no longer has this step, so it cannot be checked.')}</p>
      {:else if !exercise}
        <p>{t('Without the lesson, only their own files can be shown, and nothing is checked.')}</p>
      {/if}
      {#each toLookFor as question, index (index)}
        <p dir="auto">{t('For you to decide: {question}', { question })}</p>
      {/each}
      {#if work}
        <h3>{t('What they wrote')}</h3>
        <OwnChanges {exercise} {work} isWhole />
      {/if}
      {#if tried}
        <h3>{t('What they changed in the finished step')}</h3>
        <p>{t('This began from the author’s answer, so it does not count as passed.')}</p>
        <OwnChanges {exercise} work={tried} isWhole={!work} />
      {/if}
      {#if !shown}<p>{t('They have handed in nothing for this step.')}</p>{/if}
    </div>
    <div>
      {#key `${row.learner.id} ${shown?.saved} ${column.id} ${column.step?.stamp}`}
        {#if shown}
          <AnswerResult
            {exercise}
            work={shown}
            verdict={marking.verdicts.of(cell)}
            onplace={showPlace}
          />
        {/if}
      {/key}
    </div>
  </div>
</Dialog>
