// The text that a step appends to a Markdown file, which is read as its prose.
import { appendedText, type AppendedText } from '../../diff/appended-text.ts';
import type { FileDiff } from '../../diff/file-diff.ts';
import type { Change } from '../../diff/tree-diff.ts';
import type { ShownFile } from './shown-files.ts';

export interface AddedText extends AppendedText {
  path: string;
}

const README = /(^|\/)readme\.\w+$/i;
const MOST_CANDIDATES = 100;

export function isMarkdownChange({ path, after }: Change): boolean {
  return after !== null && after.kind !== 'symlink' && /\.(md|markdown)$/i.test(path);
}

/** From the README nearest the root, or else from the file that gains most. */
export async function findAddedText(
  files: readonly ShownFile[],
  diffOf: (change: Change) => Promise<FileDiff>,
): Promise<AddedText | null> {
  const candidates = files.filter(({ change, role, foldReason }) => {
    if (role !== 'text' || foldReason || !isMarkdownChange(change)) return false;
    // A new file among others is more likely the project's content than the step's lesson.
    return change.before !== null || files.length === 1 || readmeDepth(change) === 1;
  });
  const texts: AddedText[] = [];
  for (const { change } of candidates.slice(0, MOST_CANDIDATES)) {
    const appended = appendedText(await diffOf(change));
    if (appended) texts.push({ ...appended, path: change.path });
  }
  texts.sort((a, b) => readmeDepth(a) - readmeDepth(b) || b.text.length - a.text.length);
  return texts[0] ?? null;
}

/** Deeper than any README for a file that is none. */
function readmeDepth({ path }: { path: string }): number {
  return README.test(path) ? path.split('/').length : Number.MAX_SAFE_INTEGER;
}
