import { folderOf } from '../../base/paths.ts';
import { findByEnding, joinPath, readText } from './book-files.ts';
import type { Book, Destination } from './book.ts';
import type { BuildContext } from './build-context.ts';
import type { Linker } from './links.ts';
import { lineAt } from './report.ts';
import type { Template } from './sandbox/template.ts';
import { templateView } from './template-view.ts';

/** The partials that bookingit comes with, each standing for a piece of our own pages. */
const BUILT_IN = new Map(
  ['header', 'footer', 'stylesheets', 'syntax_highlighting'].map((name) => [
    `${name}.html`,
    { file: '', text: `{{{treering.${name}}}}` },
  ]),
);

const TOO_SLOW = 'This template takes too long. Nest fewer sections in it.';

/** Null when the book uses the built-in index, or its template is at fault. */
export async function renderIndex(
  book: Book,
  linker: Linker,
  context: BuildContext,
): Promise<Book['index']> {
  const { config, files, report, sandbox } = context;
  if (!config.indexTemplate) return null;
  const wanted = config.indexTemplate.replace(/(\.mustache)?$/, '.mustache');
  const file = findByEnding(files, wanted);
  const text = await readText(files, file);
  if (file === null || text === null) {
    // This is the name of bookingit's own template, which a book need not hold.
    if (config.indexTemplate === 'index.html') return null;
    const message = `There is no template “${wanted}” in the book. Put it in the book’s folder.`;
    report.errors.push({ ...config.placeOf('index'), message });
    return null;
  }
  const main = { file, text };
  const partials = await readPartials(main, context);
  const render = async (destination: Destination): Promise<string | null> => {
    const page = await sandbox.renderTemplate(main, partials, templateView(book, destination));
    if (typeof page === 'string') return linker.link(page, file, text);
    if (page === null) report.errors.push({ file, line: 1, message: TOO_SLOW });
    else report.errors.push(...page);
    return null;
  };
  const download = await render('download');
  if (download === null) return null;
  const preview = await render('preview');
  return preview === null ? null : { download, preview };
}

/** Every partial that the template includes, directly or through another. */
async function readPartials(
  main: Template,
  { files, report }: BuildContext,
): Promise<Map<string, Template>> {
  const partials = new Map<string, Template>();
  const pending = [main];
  for (const { file, text } of pending) {
    for (const match of text.matchAll(/\{\{>\s*([^\s{}]+)/g)) {
      const name = match[1] ?? '';
      if (partials.has(name)) continue;
      const path = joinPath(folderOf(main.file), `${name}.mustache`);
      const own = await readText(files, path);
      const partial = path && own !== null ? { file: path, text: own } : BUILT_IN.get(name);
      if (partial) {
        partials.set(name, partial);
        pending.push(partial);
      } else {
        const message = `There is no partial “${name}.mustache”. Put it beside the index template.`;
        report.errors.push({ file, line: lineAt(text, match.index), message });
      }
    }
  }
  return partials;
}
