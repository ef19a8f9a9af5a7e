import { expect, test } from 'vitest';
import { editorOf } from '../../testing/editor.ts';
import { allSaid } from '../../testing/said.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { findStep } from '../draft/draft.ts';
import { Examiner } from './examiner.ts';
import { withAccepted } from './flag.ts';
import { SourceTrees } from './source-trees.ts';

/** `flags` starts afresh each time, as after a reload. */
async function examined(steps) {
  const repo = new TestRepo();
  for (const [title, files] of Object.entries(steps)) repo.commit(`${title}\n`, files);
  const editor = await editorOf(repo);
  const unedited = editor.draft;
  const flags = async () => {
    const examiner = new Examiner(new SourceTrees(editor.replayer.store, unedited));
    const found = {};
    for await (const [key, own] of examiner.examine(editor)) {
      if (own.length > 0) found[findStep(editor.draft.steps, key).title] = own;
    }
    return found;
  };
  return { editor, flags };
}

test('a step that no longer parses is flagged, through other operations, until it is mended', async () => {
  const loop = 'for n in names:\n  print(n)\n';
  const { editor, flags } = await examined({
    Loop: { 'a.py': loop },
    Count: { 'a.py': `${loop}  count += 1\n` },
    Other: { 'b.py': 'pass\n' },
  });
  const wider = 'for n in names:\n    print(n)\n';
  await editor.do('write', 'Loop', { files: [{ path: 'a.py', text: wider }] });
  const flag = { kind: 'syntax', path: 'a.py', line: 3 };
  expect(await flags()).toMatchObject({ Count: [flag], Other: [flag] });
  await editor.do('up', ['Other']);
  expect(Object.keys(await flags())).toEqual(['Count']);
  await editor.do('write', 'Count', {
    files: [{ path: 'a.py', text: `${wider}    count += 1\n` }],
  });
  expect(await flags()).toEqual({});
});

test('the source’s own fault is not flagged, until the step that mends it is dropped', async () => {
  const { editor, flags } = await examined({
    Slip: { 'a.js': '// A\n\nf(;\n' },
    Mend: { 'a.js': '// A\n\nf();\n' },
    Later: { 'b.js': '' },
  });
  await editor.do('write', 'Slip', { files: [{ path: 'a.js', text: '// B\n\nf(;\n' }] });
  expect(await flags()).toEqual({});
  await editor.do('drop', ['Mend']);
  expect(Object.keys(await flags())).toEqual(['Later']);
});

test('a fault in a step that the source lacks is flagged', async () => {
  const { editor, flags } = await examined({ Start: { 'a.js': '' }, New: { 'b.js': 'f(;\n' } });
  const [start, added] = editor.draft.steps;
  const examiner = new Examiner(
    new SourceTrees(editor.replayer.store, { ...editor.draft, steps: [start] }),
  );
  await editor.set({ ...editor.draft, steps: [start, { ...added, source: null }] });
  const found = [];
  for await (const [, own] of examiner.examine(editor)) found.push(own);
  expect(found).toMatchObject([[], [{ kind: 'syntax', path: 'b.js', line: 1 }]]);
  expect(await flags()).toEqual({});
});

test('a merge of neighbouring lines is flagged, until it is dismissed', async () => {
  const { editor, flags } = await examined({ One: { a: '1\n' }, Two: { a: '1\n2\n' } });
  await editor.do('write', 'One', { files: [{ path: 'a', text: 'one\n' }] });
  const found = await flags();
  expect(found).toMatchObject({ Two: [{ kind: 'merge', path: 'a', line: 2 }] });
  await editor.set(withAccepted(editor.draft, [found.Two[0].id]));
  expect(await flags()).toEqual({});
});

test.each([
  [
    'c',
    { 'a.h': 'int area(int w);\n' },
    { 'b.c': '#include "a.h"\nint main() { puts(""); return area(1); }\n' },
  ],
  ['py', { 'a.py': 'def area(w): pass\n' }, { 'b.py': 'print(1)\nfrom a import area\n' }],
  ['js', { 'a.js': 'function area() {}\n' }, { 'b.html': '<script>alert(1);\narea()</script>' }],
])('a name that is used before it is declared is named (%s)', async (_, declaring, using) => {
  const { editor, flags } = await examined({
    Start: { notes: '' },
    Declare: declaring,
    Use: using,
  });
  const before = editor.draft;
  const flag = { kind: 'name', line: 2, message: expect.stringContaining('“area”') };
  for (const [kind, title] of [
    ['up', 'Use'],
    ['down', 'Declare'],
    ['drop', 'Declare'],
  ]) {
    await editor.set(before);
    const declaredIn = kind === 'drop' ? undefined : editor.key('Declare');
    await editor.do(kind, [title]);
    expect(allSaid(await flags())).toEqual({
      Use: [expect.objectContaining({ ...flag, declaredIn })],
    });
  }
});

test('a test that was written ahead of its code is left alone', async () => {
  const { editor, flags } = await examined({
    Red: { 'test.js': '// A\n\narea();\n' },
    Green: { 'a.js': 'function area() {}\n' },
  });
  await editor.do('write', 'Red', { files: [{ path: 'test.js', text: '// B\n\narea();\n' }] });
  expect(await flags()).toEqual({});
});

test('a C function that is called with arguments that it gains only later is named', async () => {
  const { editor, flags } = await examined({
    Start: { 'a.h': 'int area(int w);\n' },
    Widen: { 'a.h': 'int area(int w, int h);\n' },
    Use: { 'b.c': '#include "a.h"\nint main() { return area(1, 2); }\n' },
  });
  await editor.do('up', ['Use']);
  expect(allSaid(await flags())).toMatchObject({
    Use: [{ message: expect.stringContaining('“area” with 2 arguments') }],
  });
});

test('absorbing a fix that stands next to later lines flags nothing', async () => {
  const { editor, flags } = await examined({
    One: { a: 'teh\n' },
    Two: { a: 'teh\nend\n' },
    Fix: { a: 'the\nend\n' },
  });
  await editor.do('absorb', 'Fix');
  expect(await flags()).toEqual({});
});
