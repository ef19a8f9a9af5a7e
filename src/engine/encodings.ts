// The user's choices of how files are read, which also travel in an edition.
import { findFile } from '../git/files.ts';
import { readEdition } from '../library/edition.ts';
import type { LibraryEntry } from '../library/library.ts';
import { numberSteps } from '../outline/outline.ts';
import type { TutorialView } from '../publish/outgoing/view.ts';

/** The user's own choices win over those of the edition's author. */
export async function useEncodings(
  { repository }: LibraryEntry,
  chosen: Iterable<[path: string, encoding: string]> = [],
): Promise<void> {
  const authors = Object.entries((await readEdition(repository))?.encodings ?? {});
  const { chosenEncodings } = repository.objects;
  chosenEncodings.clear();
  for (const [path, encoding] of [...authors, ...chosen]) chosenEncodings.set(path, encoding);
}

/** Only of files that its steps have, since the name of any other may be private. */
export async function encodingsIn({
  objects,
  outline,
}: TutorialView): Promise<Record<string, string>> {
  const trees = new Set(numberSteps(outline.steps).map(({ after }) => after));
  const used: [string, string][] = [];
  for (const [path, encoding] of objects.chosenEncodings) {
    for (const tree of trees) {
      if (!(await findFile(objects, tree, path))) continue;
      used.push([path, encoding]);
      break;
    }
  }
  return Object.fromEntries(used);
}
