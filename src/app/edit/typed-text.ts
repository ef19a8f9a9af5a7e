// What has been typed into the editor, and is not in the draft yet.
import type { Problem } from '../../base/errors.ts';
import type { Command } from '../../engine/editor/editor-session.ts';
import type { EditorRow } from '../../engine/editor/editor-views.ts';

export interface Words {
  title: string;
  prose: string;
}

/** A step's words, or one of its files. */
export interface Typed {
  key: string;
  /** A draft gets new keys each time, until it is first stored. This finds the step again. */
  place: Pick<EditorRow, 'number' | 'title'>;
  /** Empty for the words. */
  path: string;
  /** The file's text, or the prose. */
  text: string;
  title?: string;
  /** The blob that the typing began from. */
  base?: string;
  /** Why the draft refused it. */
  problem?: Problem;
}

export function isSamePlace(
  a: Pick<Typed, 'key' | 'path'>,
  b: Pick<Typed, 'key' | 'path'>,
): boolean {
  return a.key === b.key && a.path === b.path;
}

/** Keys do not count, since `withKeysOf` changes them. */
function isSameText(a: Typed, b: Typed): boolean {
  return (
    a.place.number === b.place.number &&
    a.path === b.path &&
    a.title === b.title &&
    a.text === b.text
  );
}

/** Tabs share one record, and each changes only its own part, from `before` to `after`. */
export function withOwnPart(
  stored: readonly Typed[],
  before: readonly Typed[],
  after: readonly Typed[],
): Typed[] {
  const own = [...before, ...after];
  const others = stored.filter((typed) => !own.some((each) => isSameText(each, typed)));
  // After a reload, what was refused is tried again.
  return [...others, ...after.map((typed) => ({ ...typed, problem: undefined }))];
}

/** Two tabs may have typed in one place. The earlier text is left to its own tab. */
export function latestAtEachPlace(all: readonly Typed[]): Typed[] {
  return all.filter((typed) => typed === all.findLast((each) => isSamePlace(each, typed)));
}

export function withKeysOf(rows: readonly EditorRow[], stored: readonly Typed[]): Typed[] {
  return stored.map((typed) => {
    if (rows.some(({ key }) => key === typed.key)) return typed;
    const row = rows.find(
      ({ number, title }) => number === typed.place.number && title === typed.place.title,
    );
    return { ...typed, key: row?.key ?? typed.key };
  });
}

/** Words go by themselves, and the files of one step go together. */
export function inBatches(all: readonly Typed[]): Typed[][] {
  const batches = new Map<string, Typed[]>();
  for (const typed of all) {
    const name = typed.path ? `files ${typed.key}` : `words ${typed.key}`;
    batches.set(name, [...(batches.get(name) ?? []), typed]);
  }
  return [...batches.values()];
}

export function commandFor(batch: readonly Typed[], asUtf8 = false): Command {
  const [{ key, path, title = '', text: prose }] = batch as [Typed];
  if (!path) return { kind: 'reword', key, title, prose };
  return {
    kind: 'write',
    key,
    files: batch.map(({ path, text, base }) => ({ path, text, base })),
    asUtf8,
  };
}

/** Text that was typed on from what has now been applied starts from the file as it now is. */
export function afterApplying(all: readonly Typed[], batch: readonly Typed[]): Typed[] {
  return all
    .filter((typed) => !batch.includes(typed))
    .map((typed) =>
      batch.some((each) => isSamePlace(each, typed)) ? { ...typed, base: undefined } : typed,
    );
}
