import type { EditorRow } from '../../../engine/editor/editor-views.ts';
import { list, message, type Message } from '../../../messages/messages.ts';

const MOST_RUNS = 4;

/** Such as "steps 2–4, 7". A section between two steps does not break a range. */
export function stepNumbers(rows: readonly EditorRow[], keys: readonly string[]): Message {
  const wanted = new Set(keys);
  const runs: string[][] = [[]];
  for (const { key, number } of rows.filter(({ isSection }) => !isSection)) {
    if (wanted.has(key)) runs.at(-1)?.push(number);
    else if (runs.at(-1)?.length) runs.push([]);
  }
  const filled = runs.filter((run) => run.length > 0);
  const shown = filled
    .slice(0, MOST_RUNS)
    .map((run) => (run.length > 1 ? `${run[0]}–${run.at(-1)}` : run.join()));
  const more = filled.slice(MOST_RUNS).flat().length;
  const numbers = list(shown, 'commas');
  const n = filled.flat().length;
  if (more > 0) return message('steps {numbers} and {more, number} more', { numbers, more });
  return message('{n, plural, =1 {step {numbers}} other {steps {numbers}}}', { n, numbers });
}
