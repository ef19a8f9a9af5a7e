// What lessons of branches, of folders and of texts have in common.
import type { ObjectStore } from '../../git/object-store.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { rawText, serialiseCommit } from '../../git/raw-commit.ts';
import { readText } from '../evidence.ts';
import { parseNumberedTitle } from '../numbering/titles.ts';
import type { Numbering, Step } from '../outline.ts';
import { OWN_TITLES } from '../own-titles.ts';

export const README = /^readme(\.(md|markdown|txt))?$/i;
export async function readReadme(
  objects: ObjectStore,
  tree: string,
): Promise<{ path: string; text: string } | null> {
  const entry = (await objects.tree(tree)).find(
    ({ name, kind }) => kind !== 'folder' && README.test(name),
  );
  const text = entry && (await readText(objects, tree, entry.name));
  return entry && text ? { path: entry.name, text } : null;
}

/** Not "Learn more", "of course", "bookmarks" or "machine learning", which any project may say. */
const TEACHING =
  /\b(tutorial|(?<!of )course|curriculum|lesson|lectures|workshop|book\b|learn\b(?! more)|(?<!(machine|deep) )learning|step[- ]by[- ]step|kurs|cursos?\b|cours\b)|教程|课程/i;

export async function speaksOfTeaching(objects: ObjectStore, tree: string): Promise<boolean> {
  const readme = await readReadme(objects, tree);
  return TEACHING.test(readme?.text ?? (await readText(objects, tree, 'README.rst')) ?? '');
}

/** A course's README often lists its lessons, as "Part 7: Syntax trees". Their titles, by name. */
export function listedTitles(readme = ''): Map<string, string> {
  const titles = new Map<string, string>();
  for (const [listed] of readme
    .slice(0, 100_000)
    .matchAll(/\p{L}{1,12} \d{1,3}(?::| [-–—]) [^\n\][|<*]{1,100}/gu)) {
    const numbering = parseNumberedTitle(listed.trim());
    if (numbering && !titles.has(numbering.name)) titles.set(numbering.name, numbering.rest);
  }
  return titles;
}

/** `rest` names the lesson where its own name does not. */
export function titled(given: Numbering, rest = ''): Pick<Step, 'title' | 'numbering'> {
  const numbering = { ...given, rest: given.rest || rest };
  return {
    numbering,
    title: numbering.rest ? `${numbering.name}: ${numbering.rest}` : numbering.name,
  };
}

export const STARTING_POINT = OWN_TITLES.startingPoint.key;
export const FINISHED = OWN_TITLES.finished.key;

/** Snapshots are named by commit, so each lesson needs one. It is the same on every device. */
export function madeUpCommit(overlay: OverlayStore, tree: string, path: string): Promise<string> {
  const nobody = 'Treering <nobody@treering.invalid> 0 +0000';
  const headers = `author ${nobody}\ncommitter ${nobody}\n`;
  return overlay.add({
    type: 'commit',
    content: serialiseCommit({ tree, parents: [], headers, message: rawText(`${path}\n`) }),
  });
}
