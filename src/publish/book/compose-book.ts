import { isUnicode } from '../../base/encodings.ts';
import type { Job } from '../../base/job.ts';
import { baseName } from '../../base/paths.ts';
import { encodingOf } from '../../base/text.ts';
import { safePath } from '../zip/add-files.ts';
import { Assets } from './assets.ts';
import { CONFIG, joinPath, readText } from './book-files.ts';
import type { Book, BookChapter } from './book.ts';
import type { BookInputs, BuildContext } from './build-context.ts';
import { renderChapter } from './chapter.ts';
import { parseConfig } from './config.ts';
import { readDecoration } from './decoration.ts';
import { embedHtml } from './embed.ts';
import { renderIndex } from './index-template.ts';
import { LanguageRules } from './language-rules.ts';
import { Linker } from './links.ts';
import { emptyReport, hasFailed, type Report } from './report.ts';
import { noteThirdParties } from './third-parties.ts';

/** Reads the whole book before it gives up, so the report is complete even when `book` is null. */
export async function composeBook(
  inputs: BookInputs,
  job: Job,
): Promise<{ book: Book | null; report: Report }> {
  const report = emptyReport();
  const config = parseConfig((await readText(inputs.files, CONFIG)) ?? '', report.errors);
  if (!config) return { book: null, report };
  const context: BuildContext = { ...inputs, config, report, job };
  noteThirdParties(config, report);

  const chapters = await readChapters(context);
  await noteGuessedEncodings([CONFIG, ...chapters.map(({ source }) => source)], context);
  const assets = new Assets(context);
  const linker = new Linker(chapters, assets, report);
  for (const chapter of chapters) {
    await job.step({ phase: 'Following the links' });
    const text = (await readText(inputs.files, chapter.source)) ?? '';
    chapter.html = await linker.link(chapter.html, chapter.source, text);
  }
  const book: Book = {
    config,
    chapters,
    assets: assets.contents,
    ...(await readDecoration(assets, context)),
    index: null,
  };
  book.index = await renderIndex(book, linker, context);
  return { book: hasFailed(report) ? null : book, report };
}

async function readChapters(context: BuildContext): Promise<BookChapter[]> {
  const { config, files, report, job } = context;
  const languages = new LanguageRules(context);
  const chapters: BookChapter[] = [];
  // In lower case, since most disks would unzip `A.html` over `a.html`.
  const owners = new Map([['index', 'the contents']]);
  for (const [done, { matter, path }] of config.chapters.entries()) {
    await job.step({ phase: 'Setting the chapters', done, total: config.chapters.length });
    const fail = (message: string): void => {
      report.errors.push({ ...config.placeOf(path), message });
    };
    const source = joinPath(path);
    const text = await readText(files, source);
    if (source === null || text === null) {
      fail(`There is no chapter “${path}” in the book. Check its name and its folder.`);
      continue;
    }
    const name = safePath(baseName(source).replace(/(?<=.)\.[^.]*$/, ''));
    const owner = owners.get(name.toLowerCase());
    if (owner) fail(`“${path}” and ${owner} would both be ${name}.html. Rename the chapter.`);
    owners.set(name.toLowerCase(), `“${path}”`);
    const rendered = await renderChapter(text, name, (code, line) =>
      embedHtml(code, { file: source, line }, languages, context),
    );
    chapters.push({ matter, source, name, ...rendered });
  }
  return chapters;
}

/** A code page is not marked in its file, so the author is told what was assumed. */
async function noteGuessedEncodings(
  paths: string[],
  { files, report }: BuildContext,
): Promise<void> {
  for (const file of paths) {
    const found = files.get(file);
    const encoding = encodingOf((await found?.read()) ?? new Uint8Array(), found?.chosenEncoding);
    const message = `This was read as ${encoding}. If some letters look wrong, save it as UTF-8.`;
    if (!isUnicode(encoding)) report.notes.push({ file, line: 1, message });
  }
}
