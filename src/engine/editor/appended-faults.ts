import { readChecks, type CheckFault } from '../../outline/checks.ts';
import type { StepChanges } from '../../render/step-changes.ts';

/** `line` counts in the file. */
export interface FileFault extends CheckFault {
  path: string;
}

/** The mistakes in the checks that a step appends to a Markdown file. */
export async function appendedFaults(changes: StepChanges): Promise<FileFault[]> {
  const added = await changes.addedWithChecks();
  const change = added && (await changes.all()).find(({ path }) => path === added.path);
  if (!added || !change) return [];
  const own = await readChecks(added.text);
  if (own.faults.length === 0) return [];
  // The appended text is the file's end, so its faults are the file's last.
  const { path, after } = await changes.diff(change);
  const { faults } = await readChecks(after?.text?.lines.join('\n') ?? '');
  return faults.slice(-own.faults.length).map((fault) => ({ ...fault, path }));
}
