import { folderOf } from '../base/paths.ts';
import { findFile, listFiles } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { FindRepository } from '../library/find-repository.ts';
import { withoutChecks } from '../outline/check-blocks.ts';
import { withIncludes } from '../outline/includes.ts';
import { offerIn } from './blocks/offer.ts';
import type { StepAt } from './course/lesson-links.ts';
import { courseMarkdown } from './course/to-markdown.ts';
import { withHeadingLinks } from './heading-ids.ts';
import { renderMessage } from './markdown.ts';
import { dialectOf } from './prose/dialects.ts';
import { partAt } from './prose/parts.ts';
import { quoteInProse } from './quote.ts';

export { MOST_PROSE } from './prose/parts.ts';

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
  /**
   * The text's own path in its course, which decides its markup. Given when `file` is only the base
   * for its pictures.
   */
  source?: string;
  /** The name of the repository that it is in. */
  repository?: string;
  /** Keeps its footnotes apart from those of an equal text on the same page. */
  key?: string;
  /** Makes links to its own headings work, and keeps their ids apart from the page's. */
  headingPrefix?: string;
  stepAt?: StepAt;
  /** For a course's text: the step's own files, which are all that Source can show. */
  ownTree?: string;
  isExercise?: boolean;
  /** Its blocks of code can be tried in place. */
  offersBlocks?: boolean;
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
  prose: Prose,
  start: number,
  findRepository?: FindRepository,
): Promise<ProsePart> {
  const {
    title = '',
    headingLevel,
    tree,
    file,
    source = file,
    key = tree,
    headingPrefix,
    stepAt,
  } = prose;
  const readFile = async (path: string): Promise<Uint8Array | null> => {
    const found = await findFile(objects, tree, path);
    return found && found.kind !== 'submodule' ? objects.blob(found.id) : null;
  };
  const text = await markdownOf(prose, readFile);
  const { body, end, whole } = partAt(text, start, dialectOf(file));
  const offer = prose.offersBlocks ? offerIn(text, source ?? '') : undefined;
  let room = MOST_QUOTED_CHARACTERS;
  const embed = async (code: string): Promise<string | null> => {
    const html = findRepository && room > 0 ? await quoteInProse(code, findRepository) : null;
    room -= html?.length ?? 0;
    return html;
  };
  const html = await renderMessage(
    { title, body },
    {
      headingLevel,
      headingPrefix,
      file,
      source,
      repository: prose.repository,
      readFile,
      stepAt,
      pathInStep: prose.ownTree ? await pathFinder(objects, prose.ownTree, file) : undefined,
      offer,
      embed,
      whole,
      key: `${key} ${start}`,
    },
  );
  const linked = headingPrefix ? withHeadingLinks(html.body, headingPrefix) : html.body;
  return { title: html.title, html: linked, next: end < text.length ? end : null };
}

/**
 * Makes a function that finds the step's file for a link. The step's paths may start at its text's
 * folder, at any folder above that, or at the course's root.
 */
async function pathFinder(
  objects: ObjectStore,
  tree: string,
  text = '',
): Promise<(path: string) => string | undefined> {
  const files = (await listFiles(objects, tree)).map(({ path }) => path);
  const folders = [...new Set(files.map(folderOf))].filter(Boolean);
  const paths = [...files, ...folders, ...folders.map((folder) => folder.slice(0, -1))];
  return (linked) =>
    paths.find((path) => {
      const home = linked.slice(0, -path.length);
      return home + path === linked && home === folderOf(home) && text.startsWith(home);
    });
}

async function markdownOf(
  { text, file, source, isExercise }: Prose,
  readFile: (path: string) => Promise<Uint8Array | null>,
): Promise<string> {
  if (file === undefined) return withoutChecks(text);
  const whole = withoutChecks(await withIncludes(text, file, readFile));
  return courseMarkdown(whole, source ?? file, { isExercise });
}

export function proseHtml(body: string): string {
  return body && `<div class="prose" dir="auto">${body}</div>`;
}
