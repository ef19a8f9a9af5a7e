// What has been typed into the editor, and is not in the draft yet.
import type { Problem } from '../../base/errors.ts';
import type { Command } from '../../engine/editor/editor-session.ts';
import type { EditorRow } from '../../engine/editor/editor-views.ts';
import type { TypedFile } from '../../rewrite/draft/edit-files.ts';

/** A step's title, its prose, or one of its files. */
export interface TextBox {
  key: string;
  field: 'title' | 'prose' | 'file';
  /** Empty but for a file. */
  path: string;
}

export interface Typed extends TextBox, TypedFile {
  /** New with each key press, so a tab that removes what it has applied never removes newer text. */
  id: string;
  /** The id of the first key press that this goes on from. */
  firstId: string;
  /** Earlier releases gave an untouched draft new keys each time, and noted this to find the step. */
  formerPlace?: Pick<EditorRow, 'number' | 'title'>;
  /** Why the draft refused it. */
  problem?: Problem;
}

export function isSameBox(a: TextBox, b: TextBox): boolean {
  return a.key === b.key && a.field === b.field && a.path === b.path;
}

/** Ids sort by time. */
export function newId(): string {
  return `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1)).join()}`;
}

export function foundByFormerPlace(typed: Typed, rows: readonly EditorRow[]): Typed {
  const { formerPlace: place } = typed;
  if (!place || rows.some(({ key }) => key === typed.key)) return typed;
  const row = rows.find(({ number, title }) => number === place.number && title === place.title);
  return row ? { ...typed, key: row.key, formerPlace: undefined } : typed;
}

/** The files of one step go together, but for two tabs' texts of one file. Words go by themselves. */
export function inBatches(all: readonly Typed[]): Typed[][] {
  const batches: Typed[][] = [];
  for (const typed of all) {
    const goesWith = (other: Typed): boolean =>
      other.key === typed.key && other.field === 'file' && other.path !== typed.path;
    const batch = batches.find((each) => typed.field === 'file' && each.every(goesWith));
    if (batch) batch.push(typed);
    else batches.push([typed]);
  }
  return batches;
}

export function commandFor(
  batch: readonly Typed[],
  how: { asUtf8: boolean; isAutomatic: boolean },
): Command {
  const [{ key, field, text, base }] = batch as [Typed];
  if (field !== 'file') return { kind: 'retype', key, field, text, base };
  const files = batch.map(({ path, text, base, baseBlob }) => ({ path, text, base, baseBlob }));
  return { kind: 'write', key, files, ...how };
}

/** What was typed while a text was being applied now begins from that text. */
export function afterApplying(all: readonly Typed[], batch: readonly Typed[]): Typed[] {
  return all.flatMap((typed) => {
    const applied = batch.find(({ firstId }) => firstId === typed.firstId);
    if (!applied) return typed;
    return applied.id === typed.id ? [] : { ...typed, base: applied.text };
  });
}
