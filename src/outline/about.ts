import { findFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { Message } from '../messages/messages.ts';
import { readReadme } from './courses/lesson-steps.ts';
import type { Credits } from './credits.ts';
import { readText } from './evidence.ts';
import { COURSE_FILE } from './kept-set/layout.ts';
import { numberSteps, type Outline, type Step } from './outline.ts';
import type { Selected } from './selection.ts';
import { sizeMessage } from './size.ts';

/** What a book says of itself before it begins. */
export interface About {
  size: Message;
  /** The course that its lessons were taken from, if any. */
  course?: string;
  /** A guide's preface and the README, as Markdown or reStructuredText. */
  texts: { text: string; tree: string; path: string; repository?: string }[];
  /** Those who wrote most come first. */
  authors: string[];
  licence: { path: string; text: string } | null;
}

const RST_README = /^readme\.rst$/i;
const LICENCE = /^(un)?(licen[cs]e|copying)([.-][\w.-]+)?$/i;

export async function readAbout(objects: ObjectStore, outline: Outline): Promise<About> {
  const { tree } = await objects.commit(outline.to);
  const readme = (await readReadme(objects, tree)) ?? (await readNamed(objects, tree, RST_README));
  // Where a step's prose is the README, the last one is not about the whole.
  const steps = numberSteps(outline.steps);
  const isProse = steps.some(
    ({ proseSource, folder }) => !folder && proseSource?.path === readme?.path,
  );
  const { preface, credits } = outline;
  const isOfLesson = await findFile(objects, tree, COURSE_FILE);
  const texts = preface?.text ? [preface] : [];
  if (readme && !isProse && !isOfLesson && readme.text !== preface?.text)
    texts.push({ ...readme, tree });

  return {
    size: sizeMessage(outline),
    texts: texts.map((text) => ({ ...text, repository: outline.repository })),
    course: credits?.course,
    authors: [...new Set([...(credits?.authors ?? []), ...authorsOf(steps)])],
    licence:
      credits?.licence ??
      (await readNamed(objects, tree, LICENCE)) ??
      (await readNamed(objects, preface?.tree ?? tree, LICENCE)),
  };
}

function authorsOf(works: readonly Pick<Step, 'author' | 'credited'>[]): string[] {
  const written = new Map<string, number>();
  for (const name of works.flatMap(({ author, credited }) => credited ?? author)) {
    if (name && !name.endsWith('[bot]')) written.set(name, (written.get(name) ?? 0) + 1);
  }
  return [...written].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}

/** The authors of these steps, and then all who wrote in the course's history. A name that is an email address stays out. */
export async function creditsOf({ outline, evidence }: Selected, course: string): Promise<Credits> {
  const { authors, licence } = await readAbout(evidence.objects, outline);
  const writers = authorsOf([...evidence.history.commits.values()]);
  const names = outline.credits ? authors : [...new Set([...authors, ...writers])];
  return {
    course: outline.credits?.course ?? course,
    authors: names.filter((name) => !name.includes('@')),
    licence,
  };
}

async function readNamed(
  objects: ObjectStore,
  tree: string,
  pattern: RegExp,
): Promise<{ path: string; text: string } | null> {
  const path = (await objects.tree(tree)).find(
    ({ name, kind }) => kind !== 'folder' && pattern.test(name),
  )?.name;
  const text = path && (await readText(objects, tree, path));
  return path && text ? { path, text } : null;
}
