// Takes over the typed text that releases before format 3 kept in localStorage.
import { shortDigest } from '../../base/digest.ts';
import { get, keys } from '../database.ts';
import type { DraftKey, StoredDraft } from '../drafts.ts';
import { NO_ENTRY, readTyping, writeTyping, type TypingChange } from '../typing.ts';
import { readStored, removeStored, storedNames } from './local.ts';

interface OldTyped {
  key: string;
  place: { number: string; title: string };
  /** Empty for the title and the prose. */
  path: string;
  text: string;
  title?: string;
  /** A blob's id. */
  base?: string;
}

interface OldRecord {
  all?: OldTyped[];
  entries?: [place: string, answer: object][];
  transcripts?: Record<string, string>;
  standIns?: { name: string }[];
}

interface StepTree {
  key?: string;
  steps: StepTree[];
}

/** An old record is removed only once its copy has committed, so this is safe to interrupt. */
export async function migrateTyping(): Promise<void> {
  for (const name of storedNames()) {
    if (!/^(typed\.|book\.|conflict-answers$)/.test(name)) continue;
    const record = readStored<OldRecord>(name, {});
    const digest = shortDigest(JSON.stringify([name, record]));
    const changes = await converted(name, record, digest);
    // A crash can bring back what was removed from localStorage. It must not undo later typing.
    const owner = changes[0]?.[0][0];
    if (owner !== undefined && (await readTyping(owner, 'migrated', digest)).length === 0)
      await writeTyping([...changes, [[owner, 'migrated', digest], true]]);
    removeStored(name);
  }
}

async function converted(name: string, record: OldRecord, digest: string): Promise<TypingChange[]> {
  if (name.startsWith('typed.')) return texts(name.slice('typed.'.length), record, digest);
  if (name.startsWith('book.')) return bookRecords(name.slice('book.'.length), record);
  return answers(record);
}

function texts(draft: string, { all = [] }: OldRecord, digest: string): TypingChange[] {
  const [entry = '', to = '', from = ''] = draft.split(' ');
  const fields = all.flatMap(({ key, place, path, text, title = '', base }): object[] => {
    const shared = { key, path, formerPlace: place };
    if (path) return [{ ...shared, field: 'file', text, baseBlob: base }];
    return [
      { ...shared, field: 'title', text: title },
      { ...shared, field: 'prose', text },
    ];
  });
  return fields.map((typed, index) => {
    // Ids sort in the order of typing, and these come before any new one.
    const id = `${String(index).padStart(13, '0')}-${digest}`;
    return [[entry, 'text', to, from, id], { ...typed, id, firstId: id }];
  });
}

function bookRecords(book: string, { transcripts = {}, standIns = [] }: OldRecord): TypingChange[] {
  const isFolder = book.startsWith('folder.');
  const entry = isFolder ? NO_ENTRY : book;
  const folder = isFolder ? book.slice('folder.'.length) : '';
  const changes: TypingChange[] = [];
  for (const [directive, text] of Object.entries(transcripts))
    changes.push([[entry, 'transcript', folder, directive], text]);
  for (const standIn of standIns)
    changes.push([[entry, 'stand-in', folder, standIn.name], standIn]);
  return changes;
}

/** An answer named only its step, so it goes to each entry with a draft that has that step. */
async function answers({ entries = [] }: OldRecord): Promise<TypingChange[]> {
  const drafts: { entry: string; steps: string[] }[] = [];
  for (const key of await keys<DraftKey>('drafts')) {
    const stored = await get<StoredDraft<StepTree>>('drafts', key);
    if (stored) drafts.push({ entry: key[0], steps: keysIn(stored.draft) });
  }
  return entries.flatMap(([place, answer]) => {
    const [step = '', ...parts] = place.split('/');
    const path = parts.join('/');
    const owners = drafts.filter(({ steps }) => steps.includes(step)).map(({ entry }) => entry);
    if (owners.length === 0) owners.push(NO_ENTRY);
    // Records sort by time, and these come before any new one.
    return owners.map((entry): TypingChange => [
      [entry, 'answer', step, `0-${path}`],
      { ...answer, path },
    ]);
  });
}

function keysIn({ steps }: StepTree): string[] {
  return steps.flatMap((step) => [step.key ?? '', ...keysIn(step)]);
}
