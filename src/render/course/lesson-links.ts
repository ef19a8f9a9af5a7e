import { baseName, extension, folderOf } from '../../base/paths.ts';
import type { NumberedStep } from '../../outline/outline.ts';

/** The number of the step whose text a path leads to. */
export type StepAt = (path: string) => string | undefined;

const STANDS_FOR_FOLDER = /^(readme|index|content|article)(\.[\w-]+)?$/i;

/** A site links to a text as `loops.md`, `loops.html`, `loops` or `loops/`. */
function pageOf(path: string): string {
  const page = path.replace(/\.(mdx?|markdown|ipynb|rst|qmd|rmd|html)$/i, '');
  const isFolder = STANDS_FOR_FOLDER.test(baseName(page));
  return (isFolder ? folderOf(page) : page).replace(/\/$/, '');
}

/** Some sites know a lesson only by its name, without its folders or its number. */
const slugOf = (page: string): string => baseName(page).replace(/^\d+[-_.]/, '');

/** A text that several steps share, as in a guide, leads to none of them. */
export function lessonLinks(steps: readonly NumberedStep[]): StepAt {
  const paths = new Map<string, string | null>();
  const pages = new Map<string, string | null>();
  const slugs = new Map<string, string | null>();
  for (const { proseSource, folder, number } of steps) {
    const path = proseSource?.path ?? folder?.path;
    if (!path) continue;
    const add = (map: typeof pages, key: string): void => {
      map.set(key, map.has(key) ? null : number);
    };
    add(paths, path);
    add(pages, pageOf(path));
    const home = folder && pageOf(folder.path);
    if (home && home !== pageOf(path)) add(pages, home);
    add(slugs, slugOf(pageOf(path)));
  }
  return (path) => {
    const page = pageOf(path);
    const bySlug = extension(path) === '' && slugOf(page) === baseName(page);
    // `index.html` beside a lesson's text is more likely its code.
    const byPage = !/(^|\/)index\.html$/.test(path) && pages.get(page);
    return paths.get(path) || byPage || (bySlug && slugs.get(baseName(page))) || undefined;
  };
}
