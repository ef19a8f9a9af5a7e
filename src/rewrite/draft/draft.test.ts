import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { applyPatch } from '../../diff/merge-tree.ts';
import { editableText, saveText } from '../../diff/save-text.ts';
import { writeBranch } from '../../git/branches.ts';
import { writeBundle } from '../../git/bundle.ts';
import { findFile } from '../../git/files.ts';
import { namedRefs } from '../../git/refs.ts';
import { OverlayStore } from '../../git/overlay-store.ts';
import { readSelection } from '../../engine/selection.ts';
import { load, outlineOf, titles } from '../../testing/load.ts';
import { numberedLines, scratch, TestRepo } from '../../testing/test-repo.ts';
import { planAbsorb } from './absorb.ts';
import { Blamer } from './blame.ts';
import { allSteps, leaves, NEW_STEP } from './draft.ts';
import { draftFromOutline } from './from-outline.ts';
import { hunksOf, pieceOf } from './hunks.ts';
import { operate } from './operations.ts';
import { featureNames, preparationTags, rolledUp } from './preparation.ts';
import { Replayer } from './replay.ts';
import { suggestSections } from './suggest.ts';
import { writeDraft } from './write-draft.ts';

const job = new Job();
const ME = { name: 'Me', email: 'me@example.invalid' };

/** A draft of a test repository, worked on by the titles of its steps. */
async function editorOf(repo, selection = {}) {
  const { repository, outline, evidence } = await outlineOf(repo, selection);
  const replayer = new Replayer(new OverlayStore(repository));
  const editor = {
    repository,
    evidence,
    replayer,
    job,
    blamer: new Blamer(replayer.store),
    async set(draft) {
      return Object.assign(editor, { draft, replayed: await replayer.replay(draft, job) });
    },
    key: (title) => allSteps(editor.draft.steps).find((step) => step.title === title).key,
    async do(kind, names, rest = {}) {
      const which = Array.isArray(names)
        ? { keys: names.map(editor.key) }
        : names
          ? { key: editor.key(names) }
          : {};
      const outcome = await operate(editor, { kind, ...which, ...rest });
      await editor.set(outcome.draft);
      return outcome;
    },
    async text(title, path) {
      const file = await findFile(
        replayer.store,
        editor.replayed.trees.get(editor.key(title)).after,
        path,
      );
      return file && Buffer.from(await replayer.store.blob(file.id)).toString('latin1');
    },
    /** Writes the draft, and hands it to real git as the branch `saved`. */
    async save(form = 'merges') {
      const names =
        form === 'plain'
          ? featureNames(
              editor.draft.steps,
              namedRefs(repository.refs).map(({ name }) => name),
            )
          : [];
      const written = await writeDraft(editor, form, ME, names[0]);
      const otherRefs =
        form === 'plain' ? await preparationTags(editor.draft.steps, names, written, ME) : {};
      const replacing = repository.refs['refs/heads/saved'];
      await writeBranch(
        repository,
        { name: 'saved', replacing },
        { tip: written.tip, pack: await written.plan.objects.toPack(), otherRefs },
      );
      const path = join(scratch(), 'saved.bundle');
      writeFileSync(
        path,
        Buffer.from(
          await (
            await writeBundle(repository, { 'refs/heads/saved': written.tip, ...otherRefs }, job)
          ).arrayBuffer(),
        ),
      );
      repo.git('fetch', '--force', '--tags', path, 'saved:saved');
      repo.git('fsck', '--strict');
      return written.tip;
    },
  };
  return editor.set(await draftFromOutline(outline, evidence.history, replayer, job));
}

const change = fc.record({
  file: fc.nat(2),
  at: fc.nat(),
  remove: fc.nat(2),
  add: fc.nat(3),
  common: fc.boolean(),
});
const histories = fc.array(fc.array(change, { minLength: 1, maxLength: 3 }), {
  minLength: 4,
  maxLength: 8,
});

function build(history) {
  const files = [0, 1, 2].map((file) => numberedLines(14, `file ${file}`).match(/.*\n/g));
  const repo = new TestRepo();
  repo.commitMany(history.length + 1, (n) => {
    (history[n - 1] ?? []).forEach(({ file, at, remove, add, common }, index) => {
      const added = Array.from({ length: add }, (_, line) =>
        common && line === 1 ? '}\n' : `step ${n}.${index}.${line}\n`,
      );
      files[file].splice(at % (files[file].length + 1), remove, ...added);
    });
    return {
      message: `Commit ${n}`,
      files: Object.fromEntries(files.map((lines, file) => [`dir/f${file}`, lines.join('')])),
    };
  });
  return repo;
}

test('reordering, splitting, squashing and absorbing keep the final tree', async () => {
  const moves = fc.array(
    fc.tuple(
      fc.constantFrom('move', 'move', 'split', 'squash', 'absorb', 'group'),
      fc.nat(),
      fc.nat(),
    ),
    { minLength: 4, maxLength: 6 },
  );
  const tally = { done: 0, conflicts: 0 };
  await fc.assert(
    fc.asyncProperty(histories, moves, async (history, operations) => {
      const repo = build(history);
      const editor = await editorOf(repo);
      for (const [kind, a, b] of operations) {
        const all = leaves(editor.draft.steps);
        const [one, other] = [all[a % all.length].key, all[b % all.length].key];
        const [file] = await hunksOf(editor.replayer.store, editor.replayed.trees.get(one));
        const pieces = file?.hunks[0] ? [pieceOf(file.path, file.hunks[0])] : [];
        if (b % 3 === 0) pieces[0]?.lines.added.pop();
        const operation = {
          move: { keys: [one], to: { key: other, side: 'before' } },
          split: { key: one, sendings: [{ to: NEW_STEP, pieces }] },
          absorb: { key: one },
        }[kind] ?? { keys: [one, other] };
        const before = editor.draft;
        const outcome = await operate(editor, { kind, ...operation }).catch(
          (error) => void expect(error.code).toBe('cannot-rewrite'),
        );
        if (!outcome?.draft) continue;
        await editor.set(outcome.draft);
        tally.done++;
        if (editor.replayed.stop)
          [tally.conflicts] = [tally.conflicts + 1, await editor.set(before)];
        expect(editor.replayed.finalTree).toBe(repo.git('rev-parse', 'main^{tree}'));
      }
    }),
    { seed: 5, numRuns: 60 },
  );
  expect(tally.done).toBeGreaterThan(150);
  expect(tally.conflicts).toBe(0);
});

/** The tree that real git gives for a cherry-pick; null for a conflict. */
function cherryPick(repo, commit, onto) {
  const folder = scratch();
  repo.git('worktree', 'add', '--quiet', '--detach', folder, onto);
  try {
    repo.git('-C', folder, 'cherry-pick', '--no-commit', commit);
    return repo.git('-C', folder, 'write-tree');
  } catch {
    return null;
  }
}

async function ourPick(repo, commit, onto) {
  const tree = (revision) => repo.git('rev-parse', `${revision}^{tree}`);
  return applyPatch(
    new OverlayStore(await load(repo)),
    { before: tree(`${commit}^`), after: tree(commit) },
    tree(onto),
  );
}

test('wherever git cherry-picks cleanly, replay gives the same tree', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(histories, fc.integer({ min: 2, max: 4 }), async (history, back) => {
      const repo = build(history);
      const [theirs, ours] = [
        cherryPick(repo, 'main', `main~${back}`),
        await ourPick(repo, 'main', `main~${back}`),
      ];
      if (!theirs || ours.conflicts.length > 0) return;
      expect(ours.tree).toBe(theirs);
      compared++;
    }),
    { seed: 6, numRuns: 60 },
  );
  expect(compared).toBeGreaterThan(15);
});

test('replay follows renames, and keeps bytes, modes, binaries and submodules, as git does', async () => {
  const latin = (text) =>
    Buffer.from(`${numberedLines(9, 'caf\xe9')}${text}\r\n${numberedLines(9)}`, 'latin1');
  const repo = new TestRepo();
  const base = repo.commit('Base', {
    'old.txt': latin('a'),
    'b.txt': numberedLines(20),
    run: numberedLines(9, 'run'),
    thing: 'x',
  });
  const onto = repo.commit('Ours', {
    'old.txt': null,
    'sub/nëw.txt': latin('a'),
    'b.txt': numberedLines(21),
    run: { mode: '100755', content: numberedLines(9, 'run') },
  });
  const picked = repo.commit(
    'Theirs',
    {
      'old.txt': latin('\xfc'),
      'b.txt': null,
      'c.txt': `0\n${numberedLines(20)}`,
      run: numberedLines(10, 'run'),
      'a.bin': Buffer.of(0, 255),
      module: { mode: '160000', id: base },
      thing: null,
      'thing/inside': 'y',
    },
    { branch: 'side', parents: [base] },
  );
  expect(await ourPick(repo, picked, onto)).toEqual({
    tree: cherryPick(repo, picked, onto),
    conflicts: [],
  });
});

function interleaved() {
  const repo = new TestRepo();
  repo.commit('Start\n', { 'a.js': 'one\n', 'b.js': 'uno\n' });
  repo.commit('A1\n', { 'a.js': 'one\ntwo bug\n' });
  repo.commit('B1\n', { 'b.js': 'uno\ndos bug\n' });
  repo.commit('A2\n', { 'a.js': 'one\ntwo bug\nthree\n' });
  repo.commit('Fix\n', { 'a.js': 'one\ntwo\nthree\n', 'b.js': 'uno\ndos\n', 'c.js': 'new\n' });
  return repo;
}

test('absorbing sends each hunk home, says what stays, and keeps the ids before it', async () => {
  const repo = interleaved();
  const editor = await editorOf(repo);
  expect((await planAbsorb(editor, editor.key('Fix'))).map(({ to, why }) => to ?? why)).toEqual([
    editor.key('A1'),
    editor.key('B1'),
    'It is a new file.',
  ]);
  await editor.do('absorb', 'Fix');
  await editor.save('markers');
  expect(repo.git('log', '-p', 'saved')).not.toContain('bug');
  expect(repo.git('diff', 'main', 'saved')).toBe('');
  expect(repo.git('rev-parse', 'saved~4')).toBe(repo.git('rev-parse', 'main~4'));
  expect(repo.git('log', '--format=%an %at %s', 'saved')).toBe(
    repo.git('log', '--format=%an %at %s', 'main'),
  );
});

test('a moved step takes along what it builds on', async () => {
  const editor = await editorOf(interleaved());
  await editor.do('move', ['B1'], { to: { key: editor.key('A1'), side: 'before' } });
  const { remark } = await editor.do('move', ['A2'], {
    to: { key: editor.key('B1'), side: 'before' },
  });
  expect([titles(editor.draft.steps), remark]).toEqual([
    ['Start', 'A1', 'A2', 'B1', 'Fix'],
    expect.stringContaining('“A1” came along'),
  ]);
  await expect(editor.do('up', ['A2'])).rejects.toThrow('cannot pass “A1”');
});

test('grouping, nesting and ungrouping keep the prose, and save in both forms', async () => {
  const repo = interleaved();
  const editor = await editorOf(repo);
  await editor.do('group', ['Start', 'A1']);
  await editor.do('reword', 'New section', { title: 'Begin', prose: 'Why.' });
  await editor.do('nest', ['B1']);
  await editor.do('unnest', ['B1']);
  await editor.do('add', ['B1']);
  expect(titles(editor.draft.steps)).toEqual([
    { Begin: ['Start', 'A1'] },
    'B1',
    'A note',
    'A2',
    'Fix',
  ]);
  await editor.save('markers');
  expect(repo.git('log', '--reverse', '--format=%s', 'saved').split('\n').slice(0, 3)).toEqual([
    '<s>Start',
    'A1',
    '</s>Begin',
  ]);
  await editor.save('merges');
  expect(repo.git('log', '--merges', '--format=%an: %B', 'saved')).toBe('Me: Begin\n\nWhy.');
  await editor.do('ungroup', ['Begin']);
  expect(editor.draft.steps[0]).toMatchObject({ title: 'Begin', prose: 'Why.', steps: [] });
});

test('a line can be split off to a later step', async () => {
  const repo = interleaved();
  const editor = await editorOf(repo);
  await editor.do('split', 'B1', {
    sendings: [
      { to: editor.key('A2'), pieces: [{ path: 'b.js', lines: { removed: [], added: [1] } }] },
    ],
  });
  expect([titles(editor.draft.steps), await editor.text('A2', 'b.js')]).toEqual([
    ['Start', 'A1', 'A2', 'Fix'],
    'uno\ndos bug\n',
  ]);
});

test('a fix flows on; a conflict waits for an answer, and never takes markers', async () => {
  const editor = await editorOf(interleaved());
  await editor.do('edit', 'Start', { path: 'a.js', text: 'ONE\n' });
  expect(await editor.text('Fix', 'a.js')).toBe('ONE\ntwo\nthree\n');
  await editor.do('edit', 'A1', { path: 'a.js', text: 'ONE\ndeux\n' });
  expect(editor.replayed.stop).toMatchObject({
    key: editor.key('Fix'),
    conflicts: [{ path: 'a.js' }],
  });
  await expect(editor.save()).rejects.toThrow('conflict');
  await expect(
    editor.do('resolve', null, { answers: [{ text: 'a\n=======\nb\n' }] }),
  ).rejects.toThrow('markers');
  await editor.do('resolve', null, { answers: ['ours'] });
  expect([await editor.text('Fix', 'a.js'), await editor.text('Fix', 'c.js')]).toEqual([
    'ONE\ndeux\nthree\n',
    'new\n',
  ]);
});

test.each([
  [Buffer.from('\ufeffa\r\né\r\n'), Buffer.from('\ufeffb\r\né\r\n')],
  [Buffer.from('\ufeffa\né\n', 'utf16le'), Buffer.from('\ufeffb\né\n', 'utf16le')],
  [Buffer.from('a\né\r\n', 'latin1'), Buffer.from('b\né\r\n', 'latin1')],
])('an edited file keeps its encoding and endings (%#)', (original, expected) => {
  expect(Buffer.from(saveText(original, 'b\né\n'))).toEqual(expected);
});

test('merges that are not pure are flattened to the same final files, and pure ones keep their ids', async () => {
  const repo = new TestRepo();
  const root = repo.commit('Root\n', { a: '1\n' });
  repo.commit('Main\n', { a: 'main\n' });
  repo.commit('Fits\n', { b: '' }, { branch: 'side', parents: [root] });
  const side = repo.commit('Clashes\n', { a: 'side\n' }, { branch: 'side' });
  repo.commit('Merge\n', { a: 'both\n', b: '' }, { parents: [repo.tips.main, side] });
  const editor = await editorOf(repo);
  expect(titles(editor.draft.steps)).toEqual(['Root', 'Main', { Merge: ['Fits', 'Clashes'] }]);
  const tip = await editor.save();
  expect(repo.git('diff', 'main', 'saved')).toBe('');
  expect(await (await editorOf(repo, { to: 'saved' })).save()).toBe(tip);
});

test('suggested sections follow the paths and subjects', async () => {
  const repo = new TestRepo();
  const topics = ['parser', 'printer', 'network'];
  repo.commitMany(9, (n) => ({
    message: `Improve the ${topics[Math.floor(n / 3)]} ${n}`,
    files: { [topics[Math.floor(n / 3)]]: `${n}` },
  }));
  const { steps } = await suggestSections(await editorOf(repo), []);
  expect(steps.map(({ title, steps: inner }) => [title.split(',')[0], inner.length])).toEqual([
    ['Parser', 3],
    ['Printer', 3],
    ['Network', 3],
  ]);
});

test('rolling up squashes late patches in, keeps untagged commits, and takes prose from tags', async () => {
  const repo = interleaved();
  repo.commit('Late\n', { 'a.js': 'one\ntwo\nthree!\n' });
  for (const [tag, back] of [
    ['a.1', 4],
    ['b.1.1', 3],
    ['a.10.1', 2],
    ['a.10.2', 0],
  ])
    repo.git('tag', tag, `main~${back}`);
  repo.git('tag', '-a', '-m', 'All about A', 'a.summary');
  const editor = await editorOf(repo, { structure: 'flat' });
  await editor.set({
    ...editor.draft,
    steps: rolledUp(editor.evidence, { order: ['b'], decisions: {} }),
  });
  expect(titles(editor.draft.steps)).toEqual([
    'Start',
    { b: ['B1'] },
    { 'All about A': ['A1', 'A2'] },
    'Fix',
  ]);
  expect(await editor.text('A2', 'a.js')).toBe('one\ntwo bug\nthree!\n');
  await editor.save();
  expect(repo.git('diff', 'main', 'saved')).toBe('');
});

test('a draft saved as a preparation branch reads back as its sections', async () => {
  const repo = interleaved();
  const editor = await editorOf(repo);
  await editor.do('group', ['A1', 'A2']);
  await editor.do('reword', 'New section', { title: 'Part 2', prose: 'Why.' });
  await editor.save('plain');
  const { outline } = await readSelection(editor.repository, { to: 'saved' }, null, job);
  expect([outline.structure, titles(outline.steps)[1], outline.steps[1].prose]).toEqual([
    'tags',
    { 'Part 2': ['A1', 'A2'] },
    'Why.',
  ]);
  expect(repo.git('rev-list', '--merges', 'saved')).toBe('');

  await editor.do('reword', 'Part 2', { title: 'Renamed', prose: '' });
  await editor.save('plain');
  const read = async (to) => (await readSelection(editor.repository, { to }, null, job)).outline;
  expect([(await read('saved')).steps[1].title, (await read('main')).structure]).toEqual([
    'Renamed',
    'flat',
  ]);
});

test('a title that begins with a tag loses its marker, and prose outlives a split', async () => {
  const repo = new TestRepo();
  repo.commit('<s><canvas> element\n\nWhy.\n', { a: '1\n' });
  repo.commit('</s><canvas> drawing\n');
  const editor = await editorOf(repo);
  await editor.do('split', '<canvas> element', {
    sendings: [{ to: NEW_STEP, pieces: [{ path: 'a' }] }],
  });
  await editor.save();
  expect(repo.git('log', '-3', '--topo-order', '--format=%s:%b', 'saved')).toBe(
    '<canvas> drawing:\n<canvas> element, continued:\n<canvas> element:Why.',
  );
});

test('a line that only gained its newline is absorbed by the step that wrote it', async () => {
  const repo = new TestRepo();
  ['a\nb', 'a\nb\nc', 'a\nB\nc'].forEach((text, n) => repo.commit(`Commit ${n}`, { file: text }));
  const editor = await editorOf(repo);
  expect(await planAbsorb(editor, editor.key('Commit 2'))).not.toMatchObject([
    { to: editor.key('Commit 1') },
  ]);
});

test('an edit leaves the bytes of other lines alone, also where a code page has two spellings', () => {
  const line = Buffer.from('82b182f182c982bf82cdfa5c87900a', 'hex');
  const original = Buffer.concat([line, Buffer.from('a\n')]);
  expect(Buffer.from(saveText(original, editableText(original).replace('a\n', 'b\n')))).toEqual(
    Buffer.concat([line, Buffer.from('b\n')]),
  );
});

test('rolling up does not replay what a merge brought in', async () => {
  const repo = new TestRepo();
  const root = repo.commit('Root');
  repo.git(
    'tag',
    'cat.1.1',
    repo.commit('Add', { a: 'DEBUG\n' }, { branch: 'side', parents: [root] }),
  );
  repo.section('Merge', repo.tips.side);
  repo.git('tag', 'cat.1.2', repo.commit('Remove', { a: null }));
  const editor = await editorOf(repo);
  await editor.set({
    ...editor.draft,
    steps: rolledUp(editor.evidence, { order: [], decisions: {} }),
  });
  expect(editor.replayed.finalTree).toBe(repo.git('rev-parse', 'main^{tree}'));
});
