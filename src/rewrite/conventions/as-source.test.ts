import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diffTrees } from '../../diff/tree-diff.ts';
import { numberSteps } from '../../outline/outline.ts';
import { readSelection } from '../../outline/selection.ts';
import { StepRenderer } from '../../render/step-renderer.ts';
import { CONVENTIONS, writeCourse } from '../../testing/conventions.ts';
import { editorOf } from '../../testing/editor.ts';
import { writePytch } from '../../testing/guides.ts';
import { outlineOf, titles } from '../../testing/load.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { addAfter, reword } from '../draft/arrange.ts';
import { allSteps, leaves, newStep } from '../draft/draft.ts';
import { operate } from '../draft/operations.ts';
import { caughtUp, freshDraft } from '../draft/source.ts';
import { conventionNotes } from './as-source.ts';
import { saveDraft } from './save-draft.ts';

const ME = { name: 'Me', email: 'me@example.invalid' };
const TWO = [
  { prose: 'First.', steps: ['One.', ''] },
  { prose: 'Second.', steps: ['Three.', 'Four.'] },
];
const log = (repo, branch = 'saved') =>
  repo.git('log', '--reverse', '--topo-order', '--format=%s', branch).split('\n');

async function open(convention, course = TWO) {
  const repo = writeCourse(convention, course);
  const { structure } = CONVENTIONS[convention];
  const to = convention === 'branches' ? `lesson-0${course.length}` : 'main';
  return { repo, editor: await editorOf(repo, { structure, to }) };
}

describe.each(Object.keys(CONVENTIONS))('%s', (convention) => {
  const prose = fc.constantFrom('', 'Plain.', 'Two\n\nparagraphs, café.', '## Aim\n\n- a\n- b');
  const chapter = fc.record({ prose, steps: fc.array(prose, { minLength: 2, maxLength: 4 }) });
  const edit = fc.record({
    kind: fc.constantFrom('add', 'drop', 'squash', 'reword', 'swap', 'swapChapters', 'edit'),
    at: fc.nat(),
    prose,
  });
  const courses = fc.array(chapter, { minLength: 2, maxLength: 3 });
  const sessions = fc.array(fc.array(edit, { minLength: 1, maxLength: 5 }), {
    minLength: 8,
    maxLength: 8,
  });

  /** Edits that every convention can hold: no chapter is left with fewer than two steps. */
  async function apply(editor, { kind, at, prose: words }) {
    const { steps } = editor.draft;
    const sections = steps.filter((step) => step.steps.length > 0);
    const siblings = sections[at % sections.length]?.steps ?? steps.slice(1);
    const index = at % (siblings.length - 1);
    const [step, next] = siblings.slice(index);
    const { before, after } = editor.replayed.trees.get(step.key);
    const [{ path } = {}] = await diffTrees(editor.replayer.store, before, after);
    const operation = {
      add: { kind: 'add', keys: [step.key] },
      drop: siblings.length > 2 && { kind: 'drop', keys: [step.key] },
      squash: siblings.length > 2 && { kind: 'squash', keys: [step.key, next.key] },
      reword: { kind: 'reword', key: step.key, title: `${step.title} anew`, prose: words },
      swap: { kind: 'move', keys: [next.key], to: { key: step.key, side: 'before' } },
      swapChapters: sections[1] && {
        kind: 'move',
        keys: [sections[1].key],
        to: { key: sections[0].key, side: 'before' },
      },
      edit: path && { kind: 'write', key: step.key, files: [{ path, text: `edited(${at});\n` }] },
    }[kind];
    if (operation) await editor.set((await operate(editor, operation)).draft);
  }

  /** Numbers and commit ids are meant to change, and a note that takes in a solution is one. */
  const shape = (steps) =>
    steps.map((step) => ({
      title: step.title
        .replace(/^(Step|Chapter|Lesson|step-) ?[\d.]+(: )?| \(\d[a-z]\)/g, '')
        .replace('Solution: A note', 'A note'),
      prose: step.prose.replace(/\s*```\ngit:.*\n```/g, ''),
      steps: shape(step.steps),
    }));

  test('saving gives what was read, and reading gives what was saved', async () => {
    const property = fc.asyncProperty(courses, sessions, async (course, edits) => {
      const { repo, editor } = await open(convention, course);
      const { repository, job, draft } = editor;
      const save = (movesTags) => {
        const replacing = repository.refs['refs/heads/saved'];
        return saveDraft(
          repository,
          editor,
          { form: 'source', name: 'saved', replacing, movesTags },
          ME,
        );
      };
      const untouched = { tip: repo.git('rev-parse', 'main'), moved: [], left: [] };
      expect(draft.convention).toBe(convention);
      expect(await save(true)).toMatchObject(untouched);
      // Also when each commit is written anew, and not kept for being untouched.
      const unmarked = draft.steps.map((step) => ({
        ...step,
        asRead: { ...step.asRead, whole: undefined },
      }));
      await editor.set({ ...draft, steps: unmarked });
      expect(await save(true)).toMatchObject(untouched);

      for (const session of edits) {
        await editor.set(draft);
        for (const each of session) await apply(editor, each);
        await save(true);
        const { structure } = CONVENTIONS[convention];
        const selected = await readSelection(repository, { to: 'saved', structure }, null, job);
        expect(shape(selected.outline.steps)).toEqual(shape(editor.draft.steps));
        const last = leaves(editor.draft.steps).map(
          ({ key }) => editor.replayed.trees.get(key).after,
        );
        const reread = await freshDraft(selected, editor.replayer, job);
        expect(leaves(reread.steps).map(({ patches }) => patches[0].after)).toEqual(last);
      }
    });
    await fc.assert(property, {
      seed: 14,
      numRuns: Number(process.env.RUNS ?? 2),
      endOnFailure: true,
    });
  });
});

test('Gitorial: prose is mended in README.md, and a solution stays one', async () => {
  const { repo, editor } = await open('gitorial');
  expect(titles(editor.draft.steps)).toEqual([
    'Start',
    { 'About u': ['Make ua', 'Solution: Make ub'] },
    { 'About v': ['Make va', 'Solution: Make vb'] },
  ]);
  await editor.do('reword', 'Solution: Make ub', { title: 'The answer', prose: 'Like so.' });
  await editor.do('add', ['Make va']);
  await editor.save('source');
  expect(log(repo).slice(3, 7)).toEqual([
    'solution: The answer',
    'section: About v',
    'template: Make va',
    'action: A note',
  ]);
  expect(repo.git('show', 'saved~4:README.md')).toBe('# The answer\n\nLike so.');
  expect(repo.git('log', '--format=%b', 'saved')).toBe('');
  expect(repo.git('rev-parse', 'saved~5')).toBe(repo.git('rev-parse', 'main~4'));

  await editor.do('unnest', ['Solution: Make vb']);
  expect(await conventionNotes(editor)).toEqual([expect.stringContaining('joins the section')]);
  await editor.save('merges');
  expect(repo.git('log', '--format=', '--name-only', 'saved')).not.toContain('README');
});

test('Gitorial: the code in a section’s commit stays there, and new commits are caught up with', async () => {
  const repo = new TestRepo();
  repo.commit('section: One\n', { 'README.md': '# One\r\n\r\nOld.\r\n', a: '1' });
  repo.commit('action: Two\n', { 'README.md': 'Two it is.\n', a: '2' });
  const editor = await editorOf(repo);
  repo.commit('solution: Three\n', { 'README.md': 'Three it is.\n', a: '3' });
  await editor.repository.update((await outlineOf(repo)).repository.packs, () => ({}));
  await editor.set(await caughtUp(editor, await outlineOf(repo), editor));
  await editor.do('reword', 'One', { title: 'One', prose: 'New.' });
  await editor.save('source');
  expect(log(repo)).toEqual(log(repo, 'main'));
  expect(repo.git('diff', 'main', 'saved')).toBe('');
  expect(repo.bytes(['show', 'saved~2:README.md']).toString()).toBe('# One\r\n\r\nNew.\r\n');
});

test('Tortilla: manuals and their quotes follow the new numbers', async () => {
  const { repo, editor } = await open('tortilla');
  await editor.do('up', ['Step 2: About v']);
  await editor.do('down', ['Step 2.1: Make va']);
  const { steps } = editor.draft;
  const { key, title, prose } = steps[1];
  const text = { title, prose: prose.replace('Second', 'Now first') };
  await editor.set({ ...editor.draft, steps: reword(steps, key, text) });
  await editor.save('source');
  expect(log(repo)).toEqual([
    'Start',
    'Step 1.1: Make vb',
    'Step 1.2: Make va',
    'Step 1: About v',
    'Step 2.1: Make ua',
    'Step 2.2: Make ub',
    'Step 2: About u',
  ]);
  const manual = (path) => repo.git('show', `saved:.tortilla/manuals/${path}`);
  expect(manual('templates/step1.tmpl')).toBe('Now first.\n\n{{{diffStep 1.2}}}');
  expect(manual('templates/step2.tmpl')).toBe('First.\n\n{{{diffStep 2.1}}}');
  expect(manual('views/step1.md')).toBe('View of About v');
});

test('numbered titles and their tags are counted anew', async () => {
  const { repo, editor } = await open('numbered');
  await editor.do('add', ['Chapter 1: Make ua (1a)']);
  await editor.do('drop', ['Chapter 2: Make va (2a)']);
  await editor.save('source', { movesTags: true });
  expect(
    repo
      .git('log', '--reverse', '--format=%s %D', '--decorate-refs=refs/tags', 'saved')
      .split('\n'),
  ).toEqual([
    'Start ',
    'Chapter 1: Make ua (1a) tag: 1a',
    'Chapter 1: A note (1b) tag: 1b',
    'Chapter 1: Make ub (1c) tag: 1c',
    'Chapter 2: Make vb (2a) tag: 2a',
  ]);
  expect(editor.saved.left).toEqual(['2b']);
});

test('an annotated tag keeps its tagger and text, unless its section is reworded', async () => {
  const { repo, editor } = await open('tags');
  const format = '--format=%(tag) %(tagger) %(contents)';
  const before = repo.git('for-each-ref', format, 'refs/tags/step-1');
  await editor.do('write', 'Start', { files: [{ path: 'start.txt', text: 'begin\n' }] });
  await editor.do('reword', 'step-2: About v', { title: 'step-2: Other', prose: 'Words.' });
  await editor.save('source', { movesTags: true });
  expect(repo.git('for-each-ref', format, 'refs/tags/step-1')).toBe(before);
  expect(repo.git('show', 'step-1:start.txt')).toBe('begin');
  expect(repo.git('tag', '-l', '--format=%(contents)', 'step-2')).toBe('Other\n\nWords.');
});

test('a new lesson takes a gap in the numbers of the branches', async () => {
  const repo = writeCourse('branches', [...TWO, TWO[0]]);
  repo.git('branch', '-m', 'lesson-03', 'lesson-04');
  const editor = await editorOf(repo, { to: 'lesson-04', structure: 'branches' });
  await editor.do('add', ['Lesson 2']);
  await editor.save('source', { movesTags: true });
  expect(editor.saved.moved.toSorted()).toEqual(['refs/heads/lesson-03', 'refs/heads/lesson-04']);
  expect(log(repo, 'lesson-03').at(-1)).toBe('A note');
});

test('a lesson with a history of its own keeps its title and all its prose', async () => {
  const repo = new TestRepo();
  repo.commit('One\n', { a: '1' }, { branch: 'lesson-1' });
  repo.commit('Again\n\nWhy.\n', { a: '1' }, { branch: 'lesson-2' });
  repo.commit('Tidy\n', { b: '1' }, { branch: 'lesson-2' });
  const editor = await editorOf(repo, { to: 'lesson-2', structure: 'branches' });
  expect(await editor.save('source')).toBe(repo.tips['lesson-2']);
  await editor.do('write', 'Lesson 1: One', { files: [{ path: 'a', text: '2' }] });
  await editor.save('source', { movesTags: true });
  expect(repo.git('log', '--format=%B', 'lesson-2')).toBe('Lesson 2\n\nAgain\n\nWhy.\n\nOne');
});

test('merges that are not pure stay as they are, up to the first edit', async () => {
  const repo = new TestRepo();
  const root = repo.commit('Start\n', { a: '1' });
  const side = repo.commit('Side\n', { b: '1' }, { branch: 'side', parents: [root] });
  const main = repo.commit('Main\n', { a: '2' });
  const merge = repo.commit('Merge\n', { b: '1', c: '1' }, { parents: [main, side] });
  const tip = repo.commit('End\n', { a: '3' });
  const editor = await editorOf(repo);
  expect(await editor.save('source')).toBe(tip);
  await editor.do('reword', 'End', { title: 'The end', prose: '' });
  await editor.save('source');
  expect(repo.git('rev-parse', 'saved^')).toBe(merge);
});

test('a lesson that begins with a section reads back as written, and saves alike twice', async () => {
  const repo = new TestRepo();
  repo.commit('One\n', { a: '1' });
  const editor = await editorOf(repo);
  const steps = addAfter(
    editor.draft.steps,
    editor.key('One'),
    newStep({ title: 'Two', created: 1e12 }),
  );
  await editor.set({ ...editor.draft, steps });
  await editor.do('group', ['One', 'Two']);
  const tip = await editor.save('source');
  expect(repo.git('log', '-1', '--format=%at', 'saved^2')).toBe('1000000000');
  const again = await editorOf(repo, { to: 'saved' });
  expect(titles(again.draft.steps)).toEqual([{ 'New section': ['One', 'Two'] }]);
  expect(await again.save('source')).toBe(tip);
  expect(await again.save('merges')).toBe(tip);
});

test('a guide’s pictures are saved with its text', async () => {
  const repo = writePytch(new TestRepo());
  const editor = await editorOf(repo, { to: '' });
  await editor.save();
  const { outline, objects } = await outlineOf(repo, { to: 'saved', structure: 'merges' });
  expect(allSteps(outline.steps)).toHaveLength(allSteps(editor.draft.steps).length);
  const { intro } = await new StepRenderer(objects, numberSteps(outline.steps)[0], {}).render();
  expect(intro).toMatch(/Catch the star.*<img src="data:image\/svg/s);
});

test.each(['gitorial', 'numbered', 'branches', 'tortilla'])(
  '%s: a section’s picture is in the commit that has its words',
  async (convention) => {
    const { repo, editor } = await open(convention);
    const { key, title } = editor.draft.steps.at(-1);
    const files = [{ path: 'pictures/map.svg', content: Buffer.from('<svg/>') }];
    await editor.do('add-files', null, { key, files });
    await editor.do('reword', null, { key, title, prose: '![Map](pictures/map.svg)' });
    await editor.save('source');
    const commit =
      repo.git('log', '--format=%H', '--grep=map.svg', 'saved') ||
      repo.git('log', '--format=%H', '-Gmap.svg', '--reverse', 'saved').slice(0, 40);
    expect(repo.git('show', `${commit}:pictures/map.svg`)).toBe('<svg/>');
  },
);

test('releases keep their tags, and a reworded one reads back once', async () => {
  const repo = new TestRepo();
  for (const n of [1, 2, 3, 4, 5, 6]) {
    const id = repo.commit(`Change ${n}\n`, { [n]: 'x' });
    if (n % 2 === 0) repo.git('tag', '-m', `Notes ${n}`, `v${n}.0.0`, id);
  }
  const selection = { structure: 'releases' };
  const editor = await editorOf(repo, selection);
  await editor.do('reword', 'v4.0.0', { title: 'v4.0.0', prose: 'Better notes.' });
  await editor.do('drop', ['Change 6']);
  const tip = await editor.save('source', { movesTags: true });
  expect(repo.git('rev-parse', 'v6.0.0^{}')).toBe(tip);

  repo.git('branch', '-M', 'saved', 'main');
  const again = await editorOf(repo, selection);
  expect(titles(again.draft.steps)).toEqual(titles(editor.draft.steps));
  expect(again.draft.steps.map(({ prose }) => prose)).toEqual([
    'Notes 2',
    'Better notes.',
    'Notes 6',
  ]);
  await again.do('write', 'Change 1', { files: [{ path: '1', text: 'y' }] });
  await again.save('source', { movesTags: true });
  expect(repo.git('show', 'v4.0.0:1')).toBe('y');
  expect(repo.git('log', '-1', '--format=%s', 'v4.0.0')).toBe('v4.0.0');
});
