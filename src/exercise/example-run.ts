// One run of the author's program, to show a learner what theirs should do.
import type { Attempt } from './attempt.ts';
import { NAMES, NUMBERS } from './check/program-trials.ts';
import { isSound, linesOf } from './check/trial-runs.ts';

const MOST_QUESTIONS = 6;

function makesSense(attempt: Attempt): boolean {
  return isSound(attempt) && !linesOf(attempt).some((line) => /\b(NaN|undefined)\b/.test(line));
}

/** Each question gets a name, or else a number. Null where the program runs with neither. */
export async function exampleRun(
  run: (input: string[]) => Promise<Attempt>,
): Promise<Attempt | null> {
  let input: string[] = [];
  let best = await run(input);
  if (!isSound(best)) return null;
  while (best.ending === 'waiting' && input.length < MOST_QUESTIONS) {
    let next = [...input, NAMES[input.length] ?? ''];
    let attempt = await run(next);
    if (!makesSense(attempt)) {
      next = [...input, NUMBERS[input.length] ?? ''];
      attempt = await run(next);
    }
    if (!makesSense(attempt)) break;
    input = next;
    best = attempt;
  }
  if (best.ending === 'ended') return best;
  // It may politely ask again until it gets a number.
  const withNumbers = await run(NUMBERS.slice(0, MOST_QUESTIONS));
  return makesSense(withNumbers) && withNumbers.ending === 'ended' ? withNumbers : best;
}
