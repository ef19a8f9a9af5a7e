import { findFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { FindRepository } from '../library/find-repository.ts';
import { renderMessage } from './markdown.ts';
import { quoteInProse } from './quote.ts';

/** A longer text is shown a part at a time. */
export const MOST_PROSE = 40_000;
const MOST_QUOTED_CHARACTERS = 500_000;

export interface Prose {
  /** Markdown, which may use the link definitions of `text`. */
  title?: string;
  text: string;
  /** The level of the heading that it stands under. */
  headingLevel: number;
  /** Where its pictures are looked up. */
  tree: string;
  /** The Markdown file that it is from; absent for a commit's message. */
  file?: string;
}

export interface ProsePart {
  title: string;
  html: string;
  /** Where the next part starts; null after the last. */
  next: number | null;
}

/** The part of a text that begins at its character `start`, as HTML. */
export async function renderProse(
  objects: ObjectStore,
  { title = '', text, headingLevel, tree, file }: Prose,
  start: number,
  findRepository?: FindRepository,
): Promise<ProsePart> {
  const lineEnd = text.lastIndexOf('\n', start + MOST_PROSE);
  const end = text.length - start > MOST_PROSE && lineEnd > start ? lineEnd : start + MOST_PROSE;
  const readFile = async (path: string): Promise<Uint8Array | null> => {
    const found = await findFile(objects, tree, path);
    return found && found.kind !== 'submodule' ? objects.blob(found.id) : null;
  };
  let room = MOST_QUOTED_CHARACTERS;
  const embed = async (code: string): Promise<string | null> => {
    const html = findRepository && room > 0 ? await quoteInProse(code, findRepository) : null;
    room -= html?.length ?? 0;
    return html;
  };
  const html = await renderMessage(
    { title, body: text.slice(start, end) },
    { headingLevel, file, readFile, embed },
  );
  return { title: html.title, html: html.body, next: end < text.length ? end : null };
}

export function proseHtml(body: string): string {
  return body && `<div class="prose" dir="auto">${body}</div>`;
}
