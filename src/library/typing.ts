// What an author has typed, and no draft holds yet. Every key begins with the id of a library entry.
import { changing, entries, remove, startingWith } from './database.ts';

/** In place of an entry's id, for what belongs to none, such as a book in a folder. */
export const NO_ENTRY = '';

export type TypingKey =
  | [entry: string, kind: 'text', to: string, from: string, id: string]
  | [entry: string, kind: 'answer', step: string, record: string]
  | [entry: string, kind: 'transcript', folder: string, directive: string]
  | [entry: string, kind: 'stand-in', folder: string, name: string]
  // Marks a record from an earlier release as migrated.
  | [entry: string, kind: 'migrated', digest: string];

/** A value of `undefined` deletes the record. */
export type TypingChange = readonly [key: TypingKey, value: unknown];

/** Stores all of them or none. It reads nothing first, so not even an immediate reload loses them. */
export function writeTyping(changes: readonly TypingChange[]): Promise<void> {
  return changing('typing', async (store) => {
    const writes = changes.map(([key, value]) =>
      value === undefined ? store.delete(key) : store.put(value, key),
    );
    store.transaction.commit();
    await Promise.all(writes);
  });
}

export function readTyping(...start: string[]): Promise<TypingChange[]> {
  return entries<TypingKey, unknown>('typing', ...start);
}

export function deleteTyping(entry: string): Promise<void> {
  return remove('typing', startingWith(entry));
}
