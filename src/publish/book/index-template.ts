import { findByEnding, folderOfPath, joinPath, readText } from './book-files.ts';
import type { Book, Destination } from './book.ts';
import type { BuildContext } from './build-context.ts';
import { MATTERS } from './config.ts';
import { OWN_STYLESHEET, pageAddress, type Linker } from './links.ts';
import { pageEnd, pageStart, stylesheetLinks } from './pages.ts';
import { lineAt } from './report.ts';
import type { Template } from './sandbox/template.ts';
import { withoutThirdParties } from './third-parties.ts';

/** The partials that bookingit comes with, each standing for a piece of our own pages. */
const BUILT_IN = new Map(
  ['header', 'footer', 'stylesheets', 'syntax_highlighting'].map((name) => [
    `${name}.html`,
    { file: '', text: `{{{treering.${name}}}}` },
  ]),
);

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
    const message = `There is no template “${wanted}” in the book. Put it in the book’s folder.`;
    if (config.indexTemplate !== 'index.html')
      report.errors.push({ ...config.placeOf('index'), message });
    return null;
  }
  const main = { file, text };
  const partials = await readPartials(main, context);
  const render = async (destination: Destination): Promise<string | null> => {
    const page = (await sandbox.renderTemplate(main, partials, viewOf(book, destination))) ?? [
      { file, line: 1, message: 'This template takes too long. Nest fewer sections in it.' },
    ];
    if (typeof page === 'string') return linker.link(page, file, text);
    report.errors.push(...page);
    return null;
  };
  const download = await render('download');
  return download === null ? null : { download, preview: (await render('preview')) ?? '' };
}

async function readPartials(
  main: Template,
  { files, report }: BuildContext,
): Promise<Map<string, Template>> {
  const partials = new Map<string, Template>();
  const pending = [main];
  for (const { file, text } of pending) {
    for (const { 1: name = '', index } of text.matchAll(/\{\{>\s*([^\s{}]+)/g)) {
      if (partials.has(name)) continue;
      const path = joinPath(folderOfPath(main.file), `${name}.mustache`);
      const own = await readText(files, path);
      const partial = path && own !== null ? { file: path, text: own } : BUILT_IN.get(name);
      if (partial) {
        partials.set(name, partial);
        pending.push(partial);
      } else {
        const message = `There is no partial “${name}.mustache”. Put it beside the index template.`;
        report.errors.push({ file, line: lineAt(text, index), message });
      }
    }
  }
  return partials;
}

/** The variables that bookingit gives a template. */
function viewOf(book: Book, destination: Destination): object {
  const { config, chapters, stylesheets } = book;
  const entries = chapters.map((chapter) => ({
    matter: chapter.matter,
    title: chapter.title.html,
    relative_url: pageAddress(chapter),
    markdown_path: chapter.source,
    sections: chapter.sections.map(({ id, html }) => ({
      title: html,
      relative_url: `${pageAddress(chapter)}#${id}`,
      sections: [],
    })),
  }));
  const linked = entries.map((entry, at) => ({
    ...entry,
    previous_chapter: entries[at - 1] ?? false,
    next_chapter: entries[at + 1] ?? false,
  }));
  return {
    ...Object.fromEntries(
      MATTERS.map((matter) => [matter, linked.filter((entry) => entry.matter === matter)]),
    ),
    config: destination === 'download' ? config.options : withoutThirdParties(config.options),
    stylesheets: stylesheets.map((path) => ({ path, media: 'all' })),
    theme: config.theme || 'default',
    treering: {
      header: pageStart(book, destination),
      footer: pageEnd(book),
      stylesheets: stylesheetLinks(stylesheets),
      syntax_highlighting: stylesheetLinks([OWN_STYLESHEET]),
    },
  };
}
