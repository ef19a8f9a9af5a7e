import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { importHistory } from '../importing.ts';
import { draftOf, job } from '../../testing/lessons.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { EditorSession } from './editor-session.ts';
import { OpenDraft } from './open-draft.ts';
import { SaveSession } from './save-session.ts';

const PROSE = 'The cat sat.\n\nThe end.';
const FILE = 'one\ntwo\nthree\n';
const repo = new TestRepo();
const key = repo.commit(`One\n\n${PROSE}`, { 'a.txt': FILE });
const second = repo.commit('Two', { 'b.txt': 'b\n' });
const file = new Blob([repo.bundleBytes()]);
const port = () => ({ postMessage() {} });

let copies = 0;
const imported = () => importHistory([{ path: `tabs${copies++}.bundle`, file }], job);

/** Two editors that share nothing but what is stored. */
async function tabs() {
  const { entry, selected } = await draftOf(await imported());
  const tab = async () => {
    const open = await OpenDraft.open(entry, selected, job);
    const session = new EditorSession(open);
    const run = (command) => session.do(command, port());
    return {
      open,
      session,
      run,
      type: (field, base, text) => run({ kind: 'retype', key, field, base, text }),
      write: (text) => run({ kind: 'write', key, files: [{ path: 'a.txt', base: FILE, text }] }),
      titles: async () => (await session.state()).rows.map(({ title }) => title),
    };
  };
  return [await tab(), await tab()];
}

test('prose from one tab and a title from the other are both kept', async () => {
  const [a, b] = await tabs();
  await a.type('prose', PROSE, 'Mine');
  await b.type('title', 'One', 'First');
  await a.session.follow();
  for (const { session } of [a, b])
    expect(session.words(key)).toMatchObject({ title: 'First', prose: 'Mine' });
});

test('commands that are sent at once by both tabs are all carried out', async () => {
  const [a, b] = await tabs();
  const add = (tab) => tab.run({ kind: 'add', keys: [key] });
  await Promise.all([add(a), add(b), add(a), add(b)]);
  await a.session.follow();
  expect(await a.titles()).toEqual(['One', ...Array(4).fill('A note'), 'Two']);
});

test('changes to different words and lines are merged', async () => {
  const [a, b] = await tabs();
  await a.type('prose', PROSE, 'The 猫 sat.\n\nThe end.');
  await b.type('prose', PROSE, 'The cat slept 😴.\n\nThe very end.');
  expect(b.session.words(key).prose).toBe('The 猫 slept 😴.\n\nThe very end.');
  await a.write('1\ntwo\nthree\n');
  await b.write('one\ntwo\n3\n');
  expect(await b.session.text(key, 'a.txt')).toBe('1\ntwo\n3\n');
});

test('a clash overwrites nothing, and hands over the other text', async () => {
  const [a, b] = await tabs();
  await a.type('title', 'One', 'Uno');
  await expect(b.type('title', 'One', 'Eins')).rejects.toMatchObject({
    code: 'clash',
    detail: { clash: { path: '', text: 'Uno' } },
  });
  await a.write('uno\ntwo\nthree\n');
  await expect(b.write('eins\ntwo\nthree\n')).rejects.toMatchObject({
    detail: { clash: { path: 'a.txt', text: 'uno\ntwo\nthree\n' } },
  });
  expect(await b.titles()).toEqual(['Uno', 'Two']);
});

test('typing whose beginning the draft has taken already is no clash', async () => {
  const [a] = await tabs();
  await a.type('title', 'One', 'One and');
  await a.type('title', 'One', 'One and more');
  expect(await a.titles()).toEqual(['One and more', 'Two']);
});

test('after a discard in one tab, the other keeps its typing and can undo the discard', async () => {
  const [a, b] = await tabs();
  await a.run({ kind: 'drop', keys: [second] });
  await b.session.follow();
  await a.open.discard();
  await b.type('title', 'One', 'First');
  expect(await b.titles()).toEqual(['First', 'Two']);
  await b.run({ kind: 'travel', by: -2 });
  expect(await b.titles()).toEqual(['One']);
});

test('answers to a conflict that another tab has changed are refused', async () => {
  const [a, b] = await tabs();
  const write = (tab, at, text) =>
    tab.run({ kind: 'write', key: at, files: [{ path: 'a.txt', text }] });
  await write(a, second, 'later\n');
  await write(a, key, 'earlier\n');
  const conflicts = (await a.session.mending().conflicts()).map(({ id }) => id);
  await write(b, key, 'another\n');
  await expect(a.run({ kind: 'resolve', answers: ['theirs'], conflicts })).rejects.toThrow(
    'no longer fit',
  );
});

test.each(['x\n'.repeat(1024 * 1024 + 1), 'a\0b'])(
  'text that could not be opened again is refused (%#)',
  async (text) => {
    const [a] = await tabs();
    await expect(a.write(text)).rejects.toMatchObject({ code: 'limit' });
    expect(await a.session.text(key, 'a.txt')).toBe(FILE);
  },
);

test('a saved branch is edited and saved again under its own name, but the original is not', async () => {
  const address = await imported();
  const save = ({ open }, name) => {
    const request = { name, form: 'merges', movesTags: false };
    return new SaveSession(open).save(request, { name: 'Ada', email: '' }, port());
  };
  const first = await draftOf(address);
  await first.retitle('One', 'A');
  await expect(save(first, 'main')).rejects.toMatchObject({ code: 'bad-name' });
  await save(first, 'tutorial');
  for (const [old, title] of ['AB', 'BC']) {
    const again = await draftOf(address, { to: 'tutorial' });
    await again.retitle(old, title);
    expect((await new SaveSession(again.open).choices(port())).savedAs).toBe('tutorial');
    await save(again, 'tutorial');
  }
  const { selected } = await draftOf(address, { to: 'tutorial' });
  expect(selected.outline.steps.map(({ title }) => title)).toEqual(['C', 'Two']);
});

test('code that is saved as it is typed is undone as one change, unlike fixes that are applied', async () => {
  const [{ run, session }] = await tabs();
  const write = (text, isAutomatic) =>
    run({ kind: 'write', key, files: [{ path: 'a.txt', text }], isAutomatic });
  await write('first fix\n', false);
  await write('second fix\n', false);
  for (const text of ['t', 'ty', 'typed']) await write(text, true);
  expect((await session.state()).undo).toHaveLength(3);
  await run({ kind: 'travel', by: -1 });
  expect(await session.text(key, 'a.txt')).toBe('second fix\n');
});
