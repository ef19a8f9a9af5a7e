// The page's way to the store of typed text. What the browser refuses to store is held in memory,
// is tried again with the next change, and makes the browser ask before the page is left.
import { isBlockedStorage } from '../../base/storage-error.ts';
import { readTyping, writeTyping, type TypingChange, type TypingKey } from '../typing.ts';

/** Changes that have not committed yet. */
const held = new Map<string, TypingChange>();

const nameOf = (key: TypingKey): string => JSON.stringify(key);

function askBeforeLeaving(event: Event): void {
  if ([...held.values()].some(([, value]) => value !== undefined)) event.preventDefault();
}

/** Resolves to false if the changes are only held. */
export async function keepTyping(...changes: TypingChange[]): Promise<boolean> {
  for (const change of changes) held.set(nameOf(change[0]), change);
  const batch = [...held.values()];
  try {
    await writeTyping(batch);
  } catch {
    addEventListener('beforeunload', askBeforeLeaving);
    return false;
  }
  for (const change of batch) {
    const name = nameOf(change[0]);
    if (held.get(name) === change) held.delete(name);
  }
  removeEventListener('beforeunload', askBeforeLeaving);
  return true;
}

/** The records whose keys begin with `start`, each under the last part of its key. */
export async function keptTyping<Value>(...start: string[]): Promise<Map<string, Value>> {
  const stored = await readTyping(...start).catch((error) => {
    if (isBlockedStorage(error)) return [];
    throw error;
  });
  const kept = new Map<string, Value>();
  for (const [key, value] of [...stored, ...held.values()]) {
    if (!start.every((part, index) => key[index] === part)) continue;
    const last = key.at(-1) ?? '';
    if (value === undefined) kept.delete(last);
    else kept.set(last, value as Value);
  }
  return kept;
}
