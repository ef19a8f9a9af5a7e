import { expect, test } from 'vitest';
import { casesOf, programOf, TOPICS } from '../../testing/python-cases.ts';
import { inAnyRelease } from '../../testing/python-wording.ts';
import { realPython, runPython, runRealPython } from '../../testing/python.ts';

/** For each topic. `npm run fuzz` raises it. */
const COUNT = Number(process.env.FUZZ_RUNS ?? 2000) / 10;
const SEED = Number(process.env.FUZZ_SEED ?? 1);
/** A run's output is cut off not far beyond this many. */
const PER_PROGRAM = 1000;
/** Not mended: rare errors in other words. */
const KNOWN = [
  /index-sized integer|with must only contain str|unsupported operand type\(s\) for ([%*]=|\|)/,
  /cannot convert float NaN/,
];

test.runIf(realPython).each(Object.keys(TOPICS))('%s, against python3', async (topic) => {
  const all = casesOf(topic, COUNT, SEED);
  const wrong = [];
  for (let start = 0; start < all.length; start += PER_PROGRAM) {
    const cases = all.slice(start, start + PER_PROGRAM);
    const program = programOf(cases);
    const right = runRealPython(program).split('\n').map(inAnyRelease);
    const { output, events } = await runPython(program);
    const ours = output.split('\n').map(inAnyRelease);
    expect(events.filter(({ kind }) => kind !== 'note')).toEqual([]);
    const results = cases.map((text, index) => ({ text, ours: ours[index], right: right[index] }));
    expect(right).toHaveLength(cases.length + 1);
    wrong.push(...results.filter((result) => result.ours !== result.right));
  }
  const isKnown = (result) => KNOWN.some((pattern) => pattern.test(Object.values(result).join()));
  expect(wrong.filter((result) => !isKnown(result))).toEqual([]);
});
