<!-- The marking table, with its tools and dialogs. -->
<script lang="ts">
  import { isMarked } from '../../exercise/marking/given-marks.ts';
  import {
    classOf,
    partOf,
    type Cell,
    type Column,
    type Row,
    type Sheet,
  } from '../../exercise/marking/sheet.ts';
  import { nameOrder, t } from '../../messages/messages.ts';
  import { router } from '../routing/router.svelte.ts';
  import CellDialog from './CellDialog.svelte';
  import ClassTable from './ClassTable.svelte';
  import ColumnDialog from './ColumnDialog.svelte';
  import { downloadMarks, handBack } from './downloads.ts';
  import type { Marking } from './marking.svelte.ts';
  import RemoveRows from './RemoveRows.svelte';
  import RowDialog from './RowDialog.svelte';
  import SheetNotes from './SheetNotes.svelte';

  let { marking, sheet: whole }: { marking: Marking; sheet: Sheet } = $props();
  const id = $props.id();

  let chosenClass = $state<string | null>(router.wanted || null);
  let tutorial = $state('');
  let saved = $state('');
  let chosenCell = $state.raw<Cell | null>(null);
  let chosenColumn = $state.raw<Column | null>(null);
  let row = $state.raw<Row | null>(null);
  let removing = $state.raw<readonly Row[] | null>(null);

  const { verdicts } = $derived(marking);
  const classes = $derived([...new Set(whole.rows.map(classOf))].sort(nameOrder));
  const className = $derived(classes.find((each) => each === chosenClass) ?? null);
  const sheet = $derived(
    className === null ? whole : partOf(whole, (each) => classOf(each) === className),
  );
  const lessons = $derived([...new Set(sheet.columns.map(({ lesson }) => lesson))]);
  const ofLesson = $derived(sheet.columns.filter(({ lesson }) => lesson.tutorial === tutorial));
  const columns = $derived(ofLesson.length > 0 ? ofLesson : sheet.columns);
  const hasMarks = $derived(
    sheet.columns.some(({ cells }) => cells.some((each) => isMarked(marking.markOf(each)))),
  );

  // The sheet is rebuilt whenever hand-ins or lessons change, so find the open dialog's column
  // again by id.
  const inSheet = (chosen?: Column | null): Column | undefined =>
    sheet.columns.find(
      (each) => each.id === chosen?.id && each.lesson.tutorial === chosen.lesson.tutorial,
    );
  const column = $derived(inSheet(chosenColumn));
  const cells = $derived(inSheet(chosenCell?.column)?.cells ?? []);
  const cell = $derived(cells.find((each) => each.row.learner.id === chosenCell?.row.learner.id));

  function remove(): void {
    if (removing) void marking.remove(removing);
    removing = null;
    row = null;
  }
</script>

<SheetNotes {columns} />
{#if chosenClass && className === null}
  <p class="help">
    {t('No hand-in names the class {name}, so all are shown.', { name: chosenClass })}
  </p>
{/if}
<div class="sheet-tools">
  <div class="shown">
    {#if classes.length > 1}
      <label for="{id}-class">{t('Learners')}</label>
      <select id="{id}-class" bind:value={() => className, (chosen) => (chosenClass = chosen)}>
        <option value={null}>{t('All classes')}</option>
        {#each classes as name (name)}<option value={name}>
            {name || t('In no class')}
          </option>{/each}
      </select>
    {/if}
    {#if lessons.length > 1}
      <label for={id}>{t('Lesson')}</label>
      <select
        {id}
        bind:value={() => (ofLesson.length > 0 ? tutorial : ''), (chosen) => (tutorial = chosen)}
      >
        <option value="">{t('All lessons')}</option>
        {#each lessons as lesson (lesson.tutorial)}
          <option value={lesson.tutorial}>{lesson.title}</option>
        {/each}
      </select>
    {:else}
      <h2 dir="auto">{lessons[0]?.title ?? t('Class')}</h2>
    {/if}
  </div>
  <button class="primary" disabled={!hasMarks} onclick={() => (saved = handBack(sheet, marking))}>
    {t('Hand back')}
  </button>
  <button
    disabled={verdicts.checking.isRunning || marking.opening.isRunning}
    onclick={() => (saved = downloadMarks(sheet, marking))}
  >
    {t('Download marks')}
  </button>
  {#if !verdicts.checking.isRunning && verdicts.unchecked.length > 0}
    <button onclick={() => verdicts.check()}>{t('Check the rest')}</button>
  {:else}
    <button
      class="quiet"
      disabled={verdicts.checking.isRunning || !lessons.some(({ key }) => key)}
      onclick={() => verdicts.checkAllAgain()}
    >
      {t('Check all again')}
    </button>
  {/if}
  <button class="quiet" onclick={() => (removing = sheet.rows)}>{t('Remove all')}</button>
</div>
{#if saved}<p class="success" role="status">{saved}</p>{/if}
<ClassTable
  {marking}
  rows={sheet.rows}
  {columns}
  open={cell}
  oncell={(chosen) => (chosenCell = chosen)}
  oncolumn={(chosen) => (chosenColumn = chosen)}
  onrow={(chosen) => (row = chosen)}
/>

{#if column}
  <ColumnDialog
    {column}
    verdictOf={verdicts.of}
    oncell={(chosen) => (chosenCell = chosen)}
    onclose={() => (chosenColumn = null)}
  />
{/if}
{#if cell}
  <CellDialog
    {marking}
    {cell}
    {cells}
    oncell={(chosen) => (chosenCell = chosen)}
    onclose={() => (chosenCell = null)}
  />
{/if}
{#if row}
  {@const chosen = row}
  <RowDialog
    {row}
    {marking}
    others={whole.rows.filter(({ learner }) => learner.id !== chosen.learner.id)}
    onremove={() => (removing = [chosen])}
    onclose={() => (row = null)}
  />
{/if}
{#if removing}<RemoveRows
    rows={removing}
    onremove={remove}
    onclose={() => (removing = null)}
  />{/if}
