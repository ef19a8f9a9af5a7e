import { applyPatch, parsePatch } from 'diff';
import type { Step } from './read-outline.ts';

/** The text of every file, by name. The sample has no folders. */
export type Snapshot = ReadonlyMap<string, string>;

/** Returns the files as they are after a step. */
export function applyStep(before: Snapshot, step: Step): Snapshot {
  if (!step.patch) return before;
  const after = new Map(before);
  for (const patch of parsePatch(step.patch)) {
    const from = withoutPrefix(patch.oldFileName);
    const to = withoutPrefix(patch.newFileName);
    const source = patch.isCreate ? '' : before.get(from);
    const text = source === undefined ? false : applyPatch(source, patch);
    if (text === false) throw new Error(`Sample step ${step.number} does not apply to ${from}.`);
    if (patch.isRename || patch.isDelete) after.delete(from);
    if (!patch.isDelete) after.set(to, text);
  }
  return after;
}

function withoutPrefix(name = ''): string {
  return name.replace(/^[ab]\//, '');
}
