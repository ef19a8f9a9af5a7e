// The tutorial that a command's arguments name.
import type { Job } from '../base/job.ts';
import { readRange } from '../engine/read-range.ts';
import type { LibraryEntry } from '../library/library.ts';
import type { Selected } from '../outline/selection.ts';
import { TEXT } from './arguments.ts';
import { openRepository } from './clone/open-repository.ts';

export const RANGE_OPTIONS = { from: TEXT, to: TEXT, structure: TEXT, range: TEXT, lang: TEXT };
export type RangeValues = Partial<Record<keyof typeof RANGE_OPTIONS, string>>;

export const REPO_HELP =
  'REPO is a folder in a clone (by default this one), a bundle, or a public address.';
export const RANGE_HELP = `  --from REV         The base, which is not a step itself. By default, the first commit is one.
  --to REV           The last commit. By default, the one that is checked out.
  --structure NAME   How to read it, such as merges, flat or exercises. By default it is detected.
  --range VERSIONS   Only the releases in this range.
  --lang LANGUAGE    Which translation of a course to read.`;

export interface Tutorial {
  entry: LibraryEntry;
  selected: Selected;
}

export async function openTutorial(repo = '.', values: RangeValues, job: Job): Promise<Tutorial> {
  const { from, to, structure, range, lang } = values;
  const entry = await openRepository(repo, job);
  const selected = await readRange(entry, { from, to, structure, range, lang }, null, job);
  return { entry, selected };
}
