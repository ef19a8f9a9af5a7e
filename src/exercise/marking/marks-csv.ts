// The table for a spreadsheet: a row for each learner, and a result, a mark and a comment for each step.
import Papa from 'papaparse';
import { withoutIsolates } from '../../messages/direction.ts';
import { inEnglish, t } from '../../messages/messages.ts';
import type { MarkOf } from './given-marks.ts';
import type { Cell, Column, Sheet } from './sheet.ts';
import {
  columnName,
  countPassed,
  sightOf,
  standingInWords,
  standingOf,
  type VerdictOf,
} from './standing.ts';

/** Without it, Excel takes UTF-8 for the computer's own code page. */
const BYTE_ORDER_MARK = '\uFEFF';
/**
 * Values that Excel would change: it calculates `=1+1`, and turns `7/10` into a date. A plain `-1`
 * is safe.
 */
const NOT_KEPT_AS_TYPED = /^(?!-\d+([.,]\d+)?$)(\s*[-=+@－＝＋＠]|[\t\r\n]|\d+\s*[-/:]\s*\d+$)/;

/** Where the decimal sign is a comma, Excel expects semicolons between fields. */
function delimiterIn(locale: string): string {
  return (1.5).toLocaleString(locale).includes(',') ? ';' : ',';
}

/**
 * Makes a learner's text safe, so that `a;=1+1` starts no formula even if Excel splits at the other
 * delimiter.
 */
function learnersText(text: string): string {
  return withoutIsolates(text)
    .replace(/\s+/g, ' ')
    .replace(/[;,](?=[ "]*[-=+@])/g, "$&'");
}

function localTime(milliseconds: number): string {
  const offset = new Date(milliseconds).getTimezoneOffset() * 60_000;
  return new Date(milliseconds - offset).toISOString().slice(0, 16).replace('T', ' ');
}

function headings(column: Column): string[] {
  const step = t('{lesson}: {step}', { lesson: column.lesson.title, step: columnName(column) });
  // If this device lacks the lesson, its titles come from a hand-in, so they are not trusted
  // either.
  return [step, t('Mark for {step}', { step }), t('Comment on {step}', { step })].map(learnersText);
}

/** The marks as CSV. Headings and results are always in English, since scripts read them. */
export function marksCsv(...given: Parameters<typeof csvOf>): string {
  return inEnglish(() => csvOf(...given));
}

function csvOf(
  { rows, columns }: Sheet,
  { verdictOf, markOf }: { verdictOf: VerdictOf; markOf: MarkOf },
  locale: string,
): string {
  const fieldsOf = (cell: Cell): string[] => {
    const { mark = '', comment = '' } = markOf(cell) ?? {};
    const standing = standingInWords(standingOf(cell, verdictOf), sightOf(cell));
    return [standing, mark.trim(), comment];
  };
  const head = [t('Learner'), t('Handed in'), t('File'), t('Steps passed')];
  const lines = rows.map(({ label, received: [newest] }, at) => {
    const cells = columns.map((column) => column.cells[at] as Cell);
    return [
      learnersText(label),
      newest?.made ? localTime(newest.made) : '',
      learnersText(newest?.file ?? ''),
      countPassed(cells, verdictOf),
      ...cells.flatMap(fieldsOf),
    ];
  });
  const options = { delimiter: delimiterIn(locale), escapeFormulae: NOT_KEPT_AS_TYPED };
  const text = Papa.unparse([[...head, ...columns.flatMap(headings)], ...lines], options);
  return `${BYTE_ORDER_MARK}${text}\r\n`;
}
