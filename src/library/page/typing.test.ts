import 'fake-indexeddb/auto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { writeStoredDraft } from '../drafts.ts';
import { removeRepository } from '../library.ts';
import { NO_ENTRY, readTyping } from '../typing.ts';
import { keepTyping, keptTyping } from './held-typing.ts';
import { writeStored } from './local.ts';
import { migrateTyping } from './migrate-typing.ts';

globalThis.navigator ??= {};
const page = new EventTarget();
vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
const asksBeforeLeaving = () =>
  !page.dispatchEvent(new Event('beforeunload', { cancelable: true }));

beforeEach(() => {
  const methods = {
    getItem: (key) => localStorage[key] ?? null,
    setItem: (key, value) => Reflect.set(localStorage, key, value),
    removeItem: (key) => Reflect.deleteProperty(localStorage, key),
  };
  vi.stubGlobal('localStorage', Object.create(methods));
});
afterEach(() => vi.restoreAllMocks());

const fillStorage = () =>
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
const values = async (...start) => [...(await keptTyping(...start)).values()];

test('with storage full, text is held, leaving asks, and the next change stores it', async () => {
  const full = fillStorage();
  expect(await keepTyping([['full', 'transcript', '', 'ls'], 'a'])).toBe(false);
  expect([await values('full'), asksBeforeLeaving()]).toEqual([['a'], true]);
  full.mockRestore();
  expect(await keepTyping([['full', 'transcript', '', 'pwd'], 'b'])).toBe(true);
  expect([(await readTyping('full')).length, asksBeforeLeaving()]).toEqual([2, false]);
});

test('what earlier releases left is taken over whole, and goes with its entry', async () => {
  await writeStoredDraft(
    ['e', 'main', ''],
    { revision: 1, draft: { steps: [{ key: 'k', steps: [] }] } },
    '',
  );
  const place = { number: '1', title: 'One' };
  const words = { key: 'k', place, path: '', title: 'T', text: 'P' };
  writeStored('typed.e main ', {
    all: [words, { key: 'k', place, path: 'a', text: 'F', base: 'b' }],
  });
  writeStored('conflict-answers', { entries: [['k/src/a.py', { typed: 'mine' }]] });
  writeStored('book.e', { transcripts: { ls: 'out' }, standIns: [{ name: 'n', id: 'x' }] });
  writeStored('book.folder.My.notes', { transcripts: { ls: 'loose' } });
  writeStored('settings', {});
  await migrateTyping();

  expect(Object.keys(localStorage)).toEqual(['treering.settings']);
  expect(await values('e', 'text', 'main', '')).toMatchObject([
    { key: 'k', field: 'title', text: 'T', formerPlace: place },
    { field: 'prose', text: 'P' },
    { field: 'file', path: 'a', text: 'F', baseBlob: 'b' },
  ]);
  expect([...(await keptTyping('e', 'answer', 'k'))]).toEqual([
    ['0-src/a.py', { typed: 'mine', path: 'src/a.py' }],
  ]);
  expect(await values('e', 'transcript', '')).toEqual(['out']);
  expect(await values('e', 'stand-in', '')).toEqual([{ name: 'n', id: 'x' }]);
  expect(await values(NO_ENTRY, 'transcript', 'My.notes')).toEqual(['loose']);

  await removeRepository('e');
  expect([await readTyping('e'), await readTyping(NO_ENTRY)]).toEqual([[], []]);
});

test('a migration that fails loses nothing, and one that runs twice undoes nothing', async () => {
  const old = () => writeStored('book.twice', { transcripts: { ls: 'old' } });
  old();
  const full = fillStorage();
  await expect(migrateTyping()).rejects.toThrow('no room');
  full.mockRestore();
  await migrateTyping();
  expect(await values('twice', 'transcript')).toEqual(['old']);

  await keepTyping([['twice', 'transcript', '', 'ls'], 'new']);
  old();
  await migrateTyping();
  expect(await values('twice', 'transcript')).toEqual(['new']);
});
