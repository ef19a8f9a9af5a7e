import { expect, test } from 'vitest';
import { say } from '../../messages/messages.ts';
import { outlineCode } from '../../syntax/outline-code.ts';
import { exerciseOf, runReally } from '../../testing/exercises.ts';
import { checkSteps } from './check-steps.ts';
import { reviewCheck } from './review-check.ts';

const tools = { open: () => runReally, outline: outlineCode };
const exercise = (files, prose) => exerciseOf([{ files: {} }, { files, prose }], '2');
const reviewing = async (...given) => reviewCheck(await exercise(...given), tools);

const VOTE = {
  'main.py': 'if int(input()) >= 18:\n    print("can vote")\nelse:\n    print("too young")\n',
};
const checks = (...ages) =>
  `From 18.\n\n\`\`\`check\n${ages.map((age) => `- { input: ${age}, contains: ${age < 18 ? 'young' : 'vote'} }\n`).join('')}\`\`\``;

test('a wrong answer that the author’s checks let through is told, until a check catches it', async () => {
  expect((await reviewing(VOTE, checks(5, 40))).passing).toEqual([
    { path: 'main.py', line: 1, was: 'if int(input()) >= 18:', now: 'if int(input()) > 18:' },
  ]);
  expect(await reviewing(VOTE, checks(5, 18))).toEqual({ passing: [], tried: 4, untried: 0 });
});

test('a step in which nothing can be tried is told, unless a teacher marks it', async () => {
  for (const files of [{ 'main.py': 'size = 3\n' }, { 'main.go': 'package main\n' }]) {
    expect((await reviewing(files)).toRightAnswer.outcome).toBe('unsure');
    const marked = await reviewing(files, '```check\n- teacher: Is it tidy?\n```');
    expect(marked.toRightAnswer).toBeUndefined();
  }
});

async function checking(listed, onNote = () => {}) {
  const stopper = new AbortController();
  const heard = [];
  const steps = listed.map(([text, known = {}], at) => ({
    number: `${at + 1}`,
    known,
    async open() {
      const own = await exercise({ 'main.py': text });
      return { files: own.goal, changed: own.changed, exercise: own };
    },
    async note({ run }) {
      heard.push(run?.outcome ?? 'reviewed');
      onNote(stopper);
    },
  }));
  const onProgress = ({ phase }) => heard.push(say(phase));
  await checkSteps(steps, tools, { signal: stopper.signal, onProgress }).catch(({ name }) =>
    heard.push(name),
  );
  return heard;
}

test('all steps are run first, and what failed or is known is left alone', async () => {
  const known = { run: { outcome: 'passed', notes: [] } };
  expect(await checking([['print(1)', known], ['print(nmae)']])).toEqual([
    'Running step 2',
    'failed',
    'Trying wrong answers to step 1',
    'reviewed',
  ]);
});

test('cancelling keeps what was found', async () => {
  const heard = await checking([['print(1)'], ['print(2)']], (stopper) => stopper.abort());
  expect(heard).toEqual(['Running step 1', 'passed', 'AbortError']);
});
