// Which of a step's files are shown, in what order, and which are folded.
import { attributesIn, type Attributes } from '../../diff/attributes.ts';
import { isInstalled, roleOf, ROLES, type Role } from '../../diff/file-role.ts';
import type { Change } from '../../diff/tree-diff.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message, type Message } from '../../messages/messages.ts';
import { showsAsDiff, type Step } from '../../outline/outline.ts';
import { isImage } from '../images.ts';

export interface ShownFile {
  change: Change;
  role: Role;
  /** Why it is folded, to follow "because". */
  foldReason: Message | null;
  /** The repository says that it is not generated, whatever it looks like. */
  isHandWritten: boolean;
}

/** Those that teach come first. Files of one role stay in the order of their paths. */
export async function shownFiles(
  objects: ObjectStore,
  step: Step,
  changes: readonly Change[],
): Promise<ShownFile[]> {
  const { before, after, prose, quotedFiles = [], folder } = step;
  const attributesBefore = attributesIn(objects, before);
  const attributesAfter = attributesIn(objects, after);
  const files: ShownFile[] = [];
  for (const change of changes) {
    const { path } = change;
    if (!showsAsDiff(step, path)) continue;
    // A new picture that the prose shows is a part of the prose.
    if (!change.before && isImage(path) && isPictured(prose, path)) continue;
    const attributes = await (change.after ? attributesAfter(path) : attributesBefore(path));
    files.push({
      change,
      role: roleOf(path, attributes),
      foldReason: quotedFiles.includes(path)
        ? message('the text above shows its changes')
        : foldReasonOf(path, attributes),
      isHandWritten: attributes.generated === false,
    });
  }
  // What a numbered folder carries on from the one before is its main matter.
  if (folder) files.sort((a, b) => Number(!a.change.before) - Number(!b.change.before));
  return files.sort((a, b) => rankOf(a) - rankOf(b));
}

function isPictured(prose: string, path: string): boolean {
  return [...prose.matchAll(/^!\[[^\]\n]*\]\((.+)\)$/gm)].some(([, link]) => link === path);
}

function foldReasonOf(path: string, { generated, vendored, diff }: Attributes): Message | null {
  if (generated) return message('.gitattributes marks it as generated');
  if (vendored) return message('.gitattributes marks it as someone else’s code');
  if (diff === false) return message('.gitattributes turns its diff off');
  return vendored !== false && isInstalled(path)
    ? message('this is part of an installed package')
    : null;
}

/** A file that is deleted teaches less than any of the author's that stay. */
function rankOf({ change, role }: ShownFile): number {
  const rank = ROLES.indexOf(role);
  return change.after ? rank : Math.max(rank, ROLES.indexOf('housekeeping') - 0.5);
}
