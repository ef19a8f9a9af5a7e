import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Job } from '../../base/job.ts';
import { count } from '../../base/words.ts';
import { CONFIG, filesOfFolder, readText } from '../../publish/book/book-files.ts';
import { bookPublication } from '../../publish/book/book-publication.ts';
import type { Book } from '../../publish/book/book.ts';
import type { BookInputs } from '../../publish/book/build-context.ts';
import { composeBook } from '../../publish/book/compose-book.ts';
import { parseConfig } from '../../publish/book/config.ts';
import type { Place, Report } from '../../publish/book/report.ts';
import { workerSandbox } from '../../publish/book/sandbox/sandbox.ts';
import { STARTER_FILES } from '../../publish/book/starter.ts';
import { writeBook } from '../../publish/book/write-book.ts';
import { decide } from '../../publish/outgoing/decide.ts';
import { asQuotation } from '../../publish/outgoing/quotations.ts';
import { FLAG, misuse, QUIET_HELP, readArguments, TEXT, TEXTS } from '../arguments.ts';
import { authorsFiles } from '../authors-files.ts';
import { quotedFinder } from '../book/find-quoted.ts';
import { startWorker } from '../book/start-worker.ts';
import { Failure } from '../failure.ts';
import { folderAt } from '../list-files.ts';
import { CLEAN_HELP, writeFolder } from '../output/write-folder.ts';
import { terminalJob } from '../terminal-job.ts';
import { tell, warn } from '../terminal.ts';

export const HELP = `Usage: treering book init [FOLDER]
       treering book build [FOLDER]

init begins a book in FOLDER (by default this one). build writes the book that its config.json
describes, as Download book does. The repositories that it quotes are looked for among those of
--repo, in its git_repos_basedir, and around the book.

  --out PATH         By default FOLDER/book. A path that ends in .epub gives an EPUB.
  --repo REPO        A repository that the book quotes. It can be repeated.
${CLEAN_HELP}
${QUIET_HELP}`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, { out: TEXT, repo: TEXTS, clean: FLAG }, 2);
  const [action, folder = '.'] = positionals;
  if (action === 'init') return begin(folder);
  if (action !== 'build') throw misuse('Say "treering book init" or "treering book build".');
  const out = values.out || join(folder, 'book');
  const job = terminalJob();
  const book = await compose(folder, out, values.repo ?? [], job);
  if (/\.epub$/i.test(out)) {
    const { writeEpubFile } = await import('../write-epub.ts');
    return writeEpubFile(out, await bookPublication(book), job);
  }
  const zip = await writeBook(book, 'download', job);
  await writeFolder(out, (files) => files.addZip(zip));
  tell(`Wrote ${out}: ${count(book.chapters.length, 'chapter')}.`);
}

function begin(folder: string): void {
  const taken = Object.keys(STARTER_FILES).filter((path) =>
    lstatSync(join(folder, path), { throwIfNoEntry: false }),
  );
  if (taken.length > 0)
    throw new Failure(
      `Nothing was written, since ${resolve(folder)} has ${taken.join(', ')} already.`,
      'Name a new folder, as in "treering book init my-book".',
    );
  for (const [path, text] of Object.entries(STARTER_FILES)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: 'wx' });
  }
  tell(`Began a book in ${resolve(folder)}. There, "treering book build" builds it.`);
}

async function compose(folder: string, out: string, given: string[], job: Job): Promise<Book> {
  if (!existsSync(join(folder, CONFIG)))
    throw new Failure(
      `There is no ${CONFIG} in ${resolve(folder)}.`,
      'To begin a book, run "treering book init".',
    );
  const files = filesOfFolder(folderAt(new Map(authorsFiles(folder, out))));
  // Its mistakes are reported by the build, with all the others.
  const config = parseConfig((await readText(files, CONFIG)) ?? '', []);
  const clones = resolve(folder, config?.baseFolder ?? '');
  const find = await quotedFinder({ book: folder, clones, given }, job);
  const quote: BookInputs['quote'] = async (name, revisions) =>
    decide(await find(name), asQuotation(revisions), {}, job);
  const sandbox = workerSandbox(job.signal, startWorker);
  const inputs = { files, quote, sandbox, transcripts: {}, commandResults: new Map() };
  const { book, report } = await composeBook(inputs, job).finally(sandbox.close);
  for (const line of describeReport(report, folder, clones)) warn(line);
  if (book) return book;
  const problems = report.errors.length + report.missing.length;
  throw new Failure(`The book was not built, because of ${count(problems, 'problem')}.`);
}

function describeReport(report: Report, folder: string, clones: string): string[] {
  const at = ({ file, line }: Place, text: string): string =>
    `${join(folder, file)}:${line}: ${text}`;
  const gaps = report.commands.filter(({ outcome }) => outcome === 'gap');
  return [
    ...report.notes.map((note) => at(note, note.message)),
    ...gaps.map((gap) => at(gap, `The output of “${gap.command}” is missing. ${gap.reason}`)),
    ...report.unpushed.map((revision) => `It quotes ${revision}, which is not pushed.`),
    ...report.errors.map((error) => at(error, error.message)),
    ...report.missing.map((use) =>
      at(
        use,
        `The repository “${use.name}” was not found. Clone it into ${clones}, or give its path with --repo.`,
      ),
    ),
  ];
}
