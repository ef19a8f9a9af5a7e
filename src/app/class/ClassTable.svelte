<script lang="ts">
  import { untrack } from 'svelte';
  import { isMarked } from '../../exercise/marking/given-marks.ts';
  import type { Cell, Column, Row } from '../../exercise/marking/sheet.ts';
  import {
    columnName,
    countPassed,
    sightOf,
    SIGHTS,
    standingInWords,
    standingOf,
    STANDINGS,
    type Standing,
  } from '../../exercise/marking/standing.ts';
  import type { Mark } from '../../library/marking.ts';
  import { say, t } from '../../messages/messages.ts';
  import type { Marking } from './marking.svelte.ts';
  import { tableKeys } from './table-keys.ts';

  interface Props {
    marking: Marking;
    rows: readonly Row[];
    columns: readonly Column[];
    /** The cell that is open for marking. */
    open: Cell | undefined;
    oncell: (cell: Cell) => void;
    oncolumn: (column: Column) => void;
    onrow: (row: Row) => void;
  }
  let { marking, rows, columns, open, oncell, oncolumn, onrow }: Props = $props();

  /** With more steps than this, a cell shows only its sign. */
  const MOST_IN_WORDS = 7;
  const ALL = Object.keys(STANDINGS) as Standing[];
  const ALL_SIGHTS = [undefined, 'asked', 'elsewhere'] as const;
  // Said once, and not for each of thousands of cells.
  const words = new Map(
    ALL.map((each) => [
      each,
      new Map(ALL_SIGHTS.map((sight) => [sight, standingInWords(each, sight)])),
    ]),
  );
  const counted = $derived(columns.filter(({ isCounted }) => isCounted).length);
  const lessons = $derived([...new Set(columns.map(({ lesson }) => lesson))]);

  /** Laying out a large table at each key would slow the typing, so the open cell waits until it is closed. */
  function markShown(cell: Cell): Mark | undefined {
    return cell === open ? untrack(() => marking.markOf(cell)) : marking.markOf(cell);
  }

  function keys(table: HTMLTableElement): () => void {
    void [rows, columns];
    return tableKeys(table);
  }
</script>

<ul class="legend" aria-label={t('Signs in the table')}>
  {#each ALL as standing (standing)}
    <li data-standing={standing}>
      <span class="sign">{STANDINGS[standing].sign}</span>
      {say(STANDINGS[standing].name)}
    </li>
  {/each}
  {#each Object.values(SIGHTS) as { sign, name } (sign)}
    <li><span class="sign">{sign}</span> {say(name)}</li>
  {/each}
</ul>
<div class="class-scroll">
  <table
    class={['class-table', { 'signs-only': columns.length > MOST_IN_WORDS }]}
    style:--columns={columns.length}
    {@attach keys}
  >
    <caption class="unseen">{t('Class')}</caption>
    <colgroup><col class="names" /></colgroup>
    {#each lessons as lesson (lesson.tutorial)}
      <colgroup span={columns.filter((column) => column.lesson === lesson).length}></colgroup>
    {/each}
    <colgroup><col class="totals" /></colgroup>
    <thead>
      {#if lessons.length > 1}
        <tr class="lessons">
          <td></td>
          {#each lessons as lesson (lesson.tutorial)}
            <th
              scope="colgroup"
              class="plain"
              colspan={columns.filter((column) => column.lesson === lesson).length}
              title={lesson.title}
            >
              <bdi>{lesson.title}</bdi>
            </th>
          {/each}
          <td></td>
        </tr>
      {/if}
      <tr>
        <th scope="col" class="plain">{t('Learner')}</th>
        {#each columns as column (`${column.lesson.tutorial} ${column.id}`)}
          {@const name = columnName(column)}
          <th scope="col">
            <button tabindex="-1" title={name} onclick={() => oncolumn(column)}>
              <span dir="auto">{name}</span>
            </button>
          </th>
        {/each}
        <th scope="col" class="plain">{t('Total')}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as row, at (row.learner.id)}
        {@const cells = columns.map((column) => column.cells[at] as Cell)}
        <tr>
          <th scope="row">
            <button tabindex="-1" onclick={() => onrow(row)}><bdi>{row.label}</bdi></button>
            {#if row.isUnclear}<small dir="auto">{row.received[0]?.file}</small>{/if}
          </th>
          {#each cells as cell (`${cell.column.lesson.tutorial} ${cell.column.id}`)}
            {@const standing = standingOf(cell, marking.verdicts.of)}
            {@const sight = sightOf(cell)}
            {@const given = markShown(cell)}
            <td data-standing={standing}>
              <button tabindex="-1" onclick={() => oncell(cell)}>
                <span class="sign" aria-hidden="true">
                  {STANDINGS[standing].sign}{sight ? SIGHTS[sight].sign : ''}
                </span>
                <span class="words">{words.get(standing)?.get(sight)}</span>
                {#if isMarked(given)}<span class="given">
                    {given.mark.trim() || t('Comment')}
                  </span>{/if}
              </button>
            </td>
          {/each}
          <td class="plain">
            {t('{passed} of {steps}', {
              passed: countPassed(cells, marking.verdicts.of),
              steps: counted,
            })}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>
