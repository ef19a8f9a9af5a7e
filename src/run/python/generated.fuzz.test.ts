import { expect, test } from 'vitest';
import { casesOf, programOf, TOPICS } from '../../testing/python-cases.ts';
import { flowOf, programOfFlows } from '../../testing/python-flows.ts';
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

const FLOWS_PER_PROGRAM = 20;
const TYPED = Array(2000).fill('a');

test.runIf(realPython)('control flow, against python3', async () => {
  for (let batch = 0; batch < COUNT / 100; batch++) {
    const first = SEED * 1e6 + batch * FLOWS_PER_PROGRAM;
    // A program that calls input() is compiled in another way.
    const asks = batch % 2 === 1;
    const flows = Array.from({ length: FLOWS_PER_PROGRAM }, (_, at) => flowOf(first + at, asks));
    const program = programOfFlows(flows);
    const right = runRealPython(program, TYPED).split('\n');
    const ours = (await runPython(program, { typed: TYPED })).output.split('\n');
    expect(right).toHaveLength(flows.length + 1);
    for (const [index, flow] of flows.entries()) expect(ours[index], flow).toBe(right[index]);
  }
});
