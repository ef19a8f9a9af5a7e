// A course's lessons as they are listed, before any is read.
import { baseName } from '../../base/paths.ts';
import { findEntry, listFiles, type TreeFile } from '../../git/files.ts';
import { list, type Message, type List, type Words } from '../../messages/messages.ts';
import type { Evidence } from '../evidence.ts';
import { parseName } from '../numbering/names.ts';
import { slugWords, spelledOut, tidyNumber } from '../numbering/words.ts';
import type { Numbering, Outline } from '../outline.ts';
import type { Placed, Role } from './layout.ts';
import type { Settings } from './manifest.ts';
import { stemOf } from './marks.ts';

/** One course being read. */
export interface Reading extends Placed {
  evidence: Evidence;
  /** All the files of its last commit. */
  tree: string;
  notes: Words[];
  faults: Words[];
  languages?: Outline['languages'];
}

/** Its `path` is within the lesson. */
export interface LessonFile extends TreeFile {
  /** From the root of the repository. */
  source: string;
  /** Where its name has told already. */
  role?: Role;
}

interface Named {
  /** The same in every language, and when lessons are put in between. */
  key: string;
  /** From the root of the repository. */
  path: string;
  title: string;
  numbering?: Numbering;
}

export interface ListedLesson extends Named {
  /** Its own, over those of its sections. */
  settings: Settings;
  files(): Promise<LessonFile[]>;
  /** Its position, where all the lessons are steps of one project in one folder. */
  step?: number;
  /** Where the listing has chosen them, in place of the layout's `text`. */
  texts?: LessonFile[];
  isOnlyText?: boolean;
  isLastTask?: boolean;
}

export interface ListedSection extends Named {
  inner: Listed[];
  /** Those directly in it, among which its text is. */
  files: LessonFile[];
}

export type Listed = ListedLesson | ListedSection;

export function lessonsIn(listed: readonly Listed[]): ListedLesson[] {
  return listed.flatMap((each) => ('inner' in each ? lessonsIn(each.inner) : each));
}

export const within = (folder: string, path: string): string =>
  [folder, path].filter(Boolean).join('/');

/** None where there is no such folder. */
export async function filesIn({ evidence, tree }: Reading, folder: string): Promise<LessonFile[]> {
  const { objects } = evidence;
  const entry = folder ? await findEntry(objects, tree, folder) : { kind: 'folder', id: tree };
  if (entry?.kind !== 'folder') return [];
  const files = await listFiles(objects, entry.id);
  return files.map((file) => ({ ...file, source: within(folder, file.path) }));
}

/** The files that lie directly in a folder, and those of each folder in it. */
export function byFolder<File extends TreeFile>(
  files: readonly File[],
): { own: File[]; folders: Map<string, File[]> } {
  const own: File[] = [];
  const folders = new Map<string, File[]>();
  for (const file of files) {
    const slash = file.path.indexOf('/');
    if (slash === -1) {
      own.push(file);
      continue;
    }
    const name = file.path.slice(0, slash);
    if (!folders.has(name)) folders.set(name, []);
    folders.get(name)?.push({ ...file, path: file.path.slice(slash + 1) });
  }
  return { own, folders };
}

/** What the name of a folder or file tells, within the section whose key is `above`. */
export function namedAfter(path: string, above: string): Named {
  const name = baseName(path);
  const parsed = parseName(name);
  const slug = parsed ? parsed.wholeSlug : name;
  const key = within(
    above,
    (slug || name)
      .normalize()
      .toLowerCase()
      .replace(/[-_ ]+/g, '-'),
  );
  const isCamelCase = /^\p{Ll}\p{L}*$/u.test(slug);
  const title = slugWords(isCamelCase ? slug.replace(/\p{Lu}/gu, ' $&') : slug);
  if (!parsed) return { key, path, title };
  const label = tidyNumber(parsed.number);
  const numbering = { label, name: `${spelledOut(parsed.word || 'lesson')} ${label}`, rest: title };
  return { key, path, title, numbering };
}

/** By number, so that `8` is before `8.1`, and that before `10`. */
export function inOrder(a: Named, b: Named): number {
  const [first, second] = [a, b].map(({ numbering, path }) => numbering?.label ?? `z${path}`);
  // Without extensions, `01.js` is before `01.extra.js`.
  return (
    COLLATOR.compare(`${first}`, `${second}`) || COLLATOR.compare(stemOf(a.path), stemOf(b.path))
  );
}

const COLLATOR = new Intl.Collator('en', { numeric: true });

export function noteLeftOut(
  { notes }: Reading,
  note: (names: List) => Message,
  names: readonly string[],
): void {
  if (names.length > 0) notes.push(note(list(names)));
}
