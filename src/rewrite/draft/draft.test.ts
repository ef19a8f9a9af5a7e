import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { encodingOf } from '../../base/text.ts';
import { editableText, saveText } from '../../diff/save-text.ts';
import { readSelection } from '../../outline/selection.ts';
import { editorOf } from '../../testing/editor.ts';
import { titles } from '../../testing/load.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { NEW_STEP } from './draft.ts';
import { planAbsorb } from './plan-absorb.ts';
import { rolledUp } from './preparation.ts';

const job = new Job();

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
  expect(
    allSaid((await planAbsorb(editor, editor.key('Fix'))).map(({ to, why }) => to ?? why)),
  ).toEqual([editor.key('A1'), editor.key('B1'), 'It is a new file.']);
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
  expect(allSaid([titles(editor.draft.steps), remark])).toEqual([
    ['Start', 'A1', 'A2', 'B1', 'Fix'],
    expect.stringContaining('“A1” came along'),
  ]);
  await expect(editor.do('up', ['A2'])).rejects.toThrow('cannot pass “A1”');
});

test('a move to a step that has since been dropped is refused', async () => {
  const editor = await editorOf(interleaved());
  const to = { key: editor.key('Fix'), side: 'after' };
  await editor.do('drop', ['Fix']);
  await expect(editor.do('move', ['Start'], { to })).rejects.toThrow('no longer there');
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
    moves: [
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
  await editor.do('write', 'Start', { files: [{ path: 'a.js', text: 'ONE\n' }] });
  expect(await editor.text('Fix', 'a.js')).toBe('ONE\ntwo\nthree\n');
  await editor.do('write', 'A1', { files: [{ path: 'a.js', text: 'ONE\ndeux\n' }] });
  expect(editor.replayed.stop).toMatchObject({
    key: editor.key('Fix'),
    conflicts: [{ path: 'a.js' }],
  });
  await expect(editor.save()).rejects.toThrow('no longer fits');
  await expect(
    editor.do('resolve', null, { answers: [{ text: 'a\n=======\nb\n' }] }),
  ).rejects.toThrow('mark its two versions');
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
  const file = { bytes: original, encoding: encodingOf(original, 'windows-1252') };
  expect(Buffer.from(saveText(file, 'b\né\n').bytes)).toEqual(expected);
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
    moves: [{ to: NEW_STEP, pieces: [{ path: 'a' }] }],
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
  const file = { bytes: original, encoding: encodingOf(original) };
  expect(Buffer.from(saveText(file, editableText(file).replace('a\n', 'b\n')).bytes)).toEqual(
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
