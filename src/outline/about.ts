import type { ObjectStore } from '../git/object-store.ts';
import type { Message } from '../messages/messages.ts';
import { readReadme } from './courses/lesson-steps.ts';
import { readText } from './evidence.ts';
import { numberSteps, type Outline } from './outline.ts';
import { sizeMessage } from './size.ts';

/** What a book says of itself before it begins. */
export interface About {
  size: Message;
  /** A guide's preface and the README, as Markdown or reStructuredText. */
  texts: { text: string; tree: string; path: string }[];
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
  const { preface } = outline;
  const texts = preface?.text ? [preface] : [];
  if (readme && !isProse && readme.text !== preface?.text) texts.push({ ...readme, tree });

  const written = new Map<string, number>();
  for (const { author: name } of steps) {
    if (name && !name.endsWith('[bot]')) written.set(name, (written.get(name) ?? 0) + 1);
  }
  return {
    size: sizeMessage(outline),
    texts,
    authors: [...written].sort((a, b) => b[1] - a[1]).map(([name]) => name),
    licence:
      (await readNamed(objects, tree, LICENCE)) ??
      (await readNamed(objects, preface?.tree ?? tree, LICENCE)),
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
