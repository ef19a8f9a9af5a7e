// Generated cases, here and under the real Jest, Vitest and Jasmine. Jest is 300 packages, so only
// `npm run fuzz` fetches it; its answers for the quick run are kept in jest-answers.json.
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { matcherCases } from '../../../testing/matcher-cases.ts';
import { run } from '../../../testing/run-javascript.ts';
import { scratch } from '../../../testing/test-repo.ts';

const QUICK = 200;
const COUNT = Math.ceil(Number(process.env.FUZZ_RUNS ?? QUICK * 20) / 20);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const IS_LONG = COUNT !== QUICK || SEED !== 1;
const KEPT = resolve('src/run/javascript/tests/jest-answers.json');
const { version } = JSON.parse(readFileSync('node_modules/expect/package.json', 'utf8'));
const RUN_JASMINE = `const env = require('jasmine-core').boot().getEnv(); require('./a.test.js'); env.execute();`;
const COMMANDS = {
  jest: ['npm', 'exec', '--yes', `--package=jest@${version}`, '--', 'jest', '--runInBand'],
  vitest: ['node', resolve('node_modules/vitest/vitest.mjs'), 'run'],
  jasmine: ['node', '-e', RUN_JASMINE],
};

const resultsIn = (printed) => JSON.parse(/<<(.*)>>/.exec(printed)[1]);

function inReal(framework, text) {
  const cwd = scratch();
  writeFileSync(`${cwd}/a.test.js`, text);
  writeFileSync(`${cwd}/package.json`, '{}');
  if (framework !== 'jest') symlinkSync(resolve('node_modules'), `${cwd}/node_modules`, 'junction');
  const [program, ...words] = COMMANDS[framework];
  const options = { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity } as const;
  return resultsIn(execFileSync(program, words, options));
}

test.each(Object.keys(COMMANDS))('matchers, mocks and timers are as in %s', async (framework) => {
  const { cases, text } = matcherCases(framework, COUNT, SEED);
  const isKept = framework === 'jest' && !IS_LONG;
  const wanted = isKept ? JSON.parse(readFileSync(KEPT, 'utf8')) : inReal(framework, text);
  const manifest = JSON.stringify({ devDependencies: { [framework]: '*' } });
  const ours = resultsIn((await run({ 'a.test.js': text, 'package.json': manifest })).stdout);
  const compared = cases.map((code, at) => ({ code, ours: ours[at], real: wanted[at] }));
  expect(compared.filter((each) => each.ours !== each.real).slice(0, 5)).toEqual([]);
  expect(wanted).toEqual(expect.arrayContaining(['ok', 'threw']));
});

test.runIf(IS_LONG)('the answers that are kept are Jest’s', async () => {
  const answers = inReal('jest', matcherCases('jest', QUICK, 1).text);
  await expect(`${JSON.stringify(answers, null, 2)}\n`).toMatchFileSnapshot(KEPT);
});
