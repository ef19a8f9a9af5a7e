import { expect, test } from 'vitest';
import { StepRenderer } from '../../render/step-renderer.ts';
import { editorOf } from '../../testing/editor.ts';
import {
  CODEROAD_TEXT,
  PYTCH_TEXT,
  writeCodeRoad,
  writePytch,
  writeTuture,
} from '../../testing/guides.ts';
import { outlineOf, titles } from '../../testing/load.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { numberSteps } from '../outline.ts';
import { toMarkdown } from './rich-text.ts';

async function read(repo, selection = {}) {
  const { outline, objects, repository } = await outlineOf(repo, { to: '', ...selection });
  const render = (number) => {
    const step = numberSteps(outline.steps).find((each) => each.number === number);
    return new StepRenderer(objects, step, { findRepository: async () => repository }).render();
  };
  return { outline, render };
}

const asSavedOnWindows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;

test.each([PYTCH_TEXT, asSavedOnWindows(PYTCH_TEXT)])(
  'Pytch: the author’s chapters, with every commit shown (%#)',
  async (text) => {
    const { outline, render } = await read(writePytch(new TestRepo(), text));
    expect(titles(outline.steps)).toEqual([
      { Chase: ['{base}'] },
      { 'Add a _bird_': ['Add bird', 'Add a picture', 'Give it a costume'] },
      'Your turn',
      'Credits',
      { 'Other changes': ['Write the text'] },
    ]);
    expect(outline.faults).toEqual([]);
    expect((await render('1')).intro).toMatch(/Catch the star.*<img src="data:image\/svg/s);
    expect((await render('2.1')).changes).toMatch(/bird.*Nothing shows yet/s);
    expect((await render('2.3')).intro).toContain('not-a-commit');
    const task = await render('3');
    expect(task.intro).toMatch(
      /href="https:\/\/example.org\/manual".*<details.*Hint 1.*Change its y/s,
    );
    expect(task.changes).toMatch(/^<details class="solution">.*secret/s);
    expect(await render('4')).toEqual({
      intro: expect.stringContaining('The bird is free to use.'),
      changes: '',
    });
  },
);

test('a mistake in a guide is named by its file and line, and the rest reads', async () => {
  const text = PYTCH_TEXT.replace('add-bird', 'add-brid').replace('{{< /learner-task >}}', '');
  const { outline } = await read(writePytch(new TestRepo(), text));
  expect(outline.structure).toBe('guide');
  expect(allSaid(outline.faults)).toEqual([
    'chase/tutorial.md, line 13: No commit is titled {#add-brid}.',
    'chase/tutorial.md, line 28: This learner-task is never closed.',
  ]);
});

test.each([{}, { to: '1.10' }])(
  'CodeRoad: lessons, hints and hidden solutions (%j)',
  async (selection) => {
    const repo = writeCodeRoad(new TestRepo(), { 'TUTORIAL.md': asSavedOnWindows(CODEROAD_TEXT) });
    const { outline, render } = await read(repo, selection);
    expect(titles(outline.steps)).toEqual([
      { Welcome: ['INIT'] },
      { Adding: ['Add two numbers', 'Solution'] },
    ]);
    expect(outline.branches['1.10']).toBe(repo.tips['1.10']);
    expect(outline.preface.text).toContain('About sums.');
    expect((await render('2')).changes).toBe('');
    expect((await render('2.1')).intro.match(/<details/g)).toHaveLength(2);
    expect((await render('2.2')).changes).toMatch(/^<details class="solution">.*secret/s);
  },
);

test('CodeRoad: a task that is not numbered takes its place’s number', async () => {
  const text = CODEROAD_TEXT.replace('### 2.1', '### Step 1: Add') + '\n### Further reading\n';
  const { outline } = await read(writeCodeRoad(new TestRepo(), { 'TUTORIAL.md': text }));
  expect(titles(outline.steps)).toEqual([{ Welcome: ['INIT'] }, { Adding: ['Add', 'Solution'] }]);
  expect(outline.steps[1].steps[0].prose).toContain('### Further reading');
});

test('CodeRoad: a solution that the text leaves out is hidden all the same', async () => {
  const repo = writeCodeRoad(new TestRepo());
  repo.commit('3.1S', { 'sum.js': 'answer\n' }, { branch: '1.10' });
  const { outline, render } = await read(repo);
  expect(titles(outline.steps).at(-1)).toEqual({ 'Other changes': ['3.1S'] });
  expect((await render('3')).changes).toBe('');
  expect((await render('3.1')).changes).toMatch(/^<details class="solution">.*answer/s);
});

test.each([{}, { to: 'tuture' }])(
  'Tuture: each diff stands between its texts (%j)',
  async (selection) => {
    const { outline, render } = await read(writeTuture(new TestRepo()), selection);
    const later = selection.to ? [] : [{ 'Other changes': ['Later'] }];
    expect(titles(outline.steps)).toEqual([{ 类型: ['Scaffold', '数据类型'] }, ...later]);
    const { intro, changes } = await render('1.2');
    expect(intro).toMatch(
      /a\*b\*c &lt;T&gt; <strong>粗<code>x<\/code><\/strong>.*之前.*<ins class="row".*之后/s,
    );
    expect(changes).toContain('unmentioned');
  },
);

test('rich text keeps its lists, code and links', () => {
  const item = (text, level) => ({ type: 'list-item', level, children: [{ text }] });
  const nodes = [
    { type: 'bulleted-list', children: [item('a', 0), item('- b', 1)] },
    { type: 'code-block', lang: 'js', children: [{ children: [{ text: '```' }] }] },
    {
      type: 'paragraph',
      children: [{ text: ' here ', link: true, url: 'https://example.org/a b' }, { text: '!' }],
    },
  ];
  expect(toMarkdown(nodes)).toBe(
    '- a\n    - \\- b\n\n````js\n```\n````\n\n[here](<https://example.org/a b>) !',
  );
});

test.each([
  [
    'coderoad.yaml, line 3: ',
    (repo) => writeCodeRoad(repo, { 'coderoad.yaml': 'config:\n  repo:\n\tbranch: a\n' }),
  ],
  [
    'coderoad.yaml, line 3: This repository has no branch “gone”.',
    (repo) => writeCodeRoad(repo, { 'coderoad.yaml': 'config:\n  repo:\n    branch: gone\n' }),
  ],
  [
    'TUTORIAL.md, line 1: It has no lessons.',
    (repo) => writeCodeRoad(repo, { 'TUTORIAL.md': 'Soon.' }),
  ],
  ['chase/tutorial.md, line 1: It has no chapters.', (repo) => writePytch(repo, 'Soon.')],
  [
    'collection.json, line 5: This is not valid JSON.',
    (repo) => writeTuture(repo, (json) => json.replace('"one",', 'one,')),
  ],
  [
    'collection.json, line 1: It needs a list of “articles”.',
    (repo) => writeTuture(repo, () => 'null'),
  ],
])('the history opens in place of a guide with “%s”', async (fault, write) => {
  const repo = write(new TestRepo());
  for (const structure of ['', 'guide']) {
    const { outline } = await read(repo, { structure });
    expect(allSaid(outline)).toMatchObject({
      structure: 'flat',
      faults: [expect.stringContaining(fault)],
    });
  }
});

test('a guide is saved as ordinary commits, with its text in their messages', async () => {
  const repo = writeCodeRoad(new TestRepo());
  await (await editorOf(repo, { to: '' })).save();
  expect(repo.git('rev-parse', 'saved^{tree}')).toBe(repo.git('rev-parse', '1.10^{tree}'));
  expect(repo.git('log', '-1', '--format=%B', 'saved^2^')).toMatch(
    /^Add two numbers\n\nWrite `add`/,
  );
});
