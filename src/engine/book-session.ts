import { TreeringError } from '../base/errors.ts';
import { Job } from '../base/job.ts';
import { count } from '../base/words.ts';
import { entryFinder } from '../library/find-repository.ts';
import {
  folderOf,
  readGivenFile,
  type Folder,
  type GivenFile,
} from '../library/import/given-files.ts';
import { folderOfZip, isZip } from '../library/import/zip-folder.ts';
import { readEntry, type LibraryEntry } from '../library/library.ts';
import { readRecord } from '../library/records.ts';
import {
  CONFIG,
  filesOfFolder,
  filesOfTree,
  findBook,
  readText,
  type Files,
} from '../publish/book/book-files.ts';
import type { Book, Destination } from '../publish/book/book.ts';
import type { BookInputs } from '../publish/book/build-context.ts';
import { parseConfig, UNTITLED } from '../publish/book/config.ts';
import type { Report } from '../publish/book/report.ts';
import { workerSandbox } from '../publish/book/sandbox/sandbox.ts';
import { decide } from '../publish/outgoing/decide.ts';
import { asQuotation } from '../publish/outgoing/quotations.ts';
import { jobFrom } from './job-port.ts';
import { whole } from './needed.ts';

export interface BookSummary {
  title: string;
  chapters: number;
  /** The paths of the book's own scripts, which would go into its download. */
  scripts: string[];
}

/** What the author has supplied beyond the book's files. */
export interface Supplied {
  /** Pasted output, by directive. */
  transcripts: Record<string, string>;
  /** Which library repository to use where the book quotes one by another name. */
  standIns: { name: string; id: string; title: string }[];
}

/** One book, from the open repository or from a folder, built afresh for each output. */
export class BookSession {
  readonly #entry: LibraryEntry;
  readonly #commit: string;
  #source: Pick<BookInputs, 'files' | 'commandResults'> | null = null;
  #report: Report | null = null;

  constructor(entry: LibraryEntry, commit: string) {
    this.#entry = entry;
    this.#commit = commit;
  }

  /** Null when the open repository holds no book. */
  async useRepository(): Promise<BookSummary | null> {
    const { view } = await decide(this.#entry, asQuotation([this.#commit]), {}, new Job());
    const { objects } = view.repository;
    const { tree } = await objects.commit(this.#commit);
    const files = await findBook(await filesOfTree(objects, tree));
    return files && this.#use(files);
  }

  async useFolder(given: GivenFile[]): Promise<BookSummary> {
    const files = await findBook(filesOfFolder(await openGiven(given)));
    if (files) return this.#use(files);
    throw new TreeringError(
      'not-included',
      'There is no book in what you chose.',
      'Choose a folder, or a zip of one, whose config.json lists the chapters in “main_matter”.',
    );
  }

  async starter(): Promise<Blob> {
    const { starterZip } = await import('../publish/book/starter.ts');
    return starterZip();
  }

  /** The report of the latest build that ran to its end, even if it found errors. */
  report(): Report | null {
    return this.#report;
  }

  async site(destination: Destination, supplied: Supplied, port: MessagePort): Promise<Blob> {
    const job = jobFrom(port);
    const { writeBook } = await import('../publish/book/write-book.ts');
    return writeBook(await this.#build(supplied, job), destination, job);
  }

  async epub(supplied: Supplied, port: MessagePort): Promise<Blob> {
    const job = jobFrom(port);
    const { bookPublication } = await import('../publish/book/book-publication.ts');
    const { writeEpub } = await import('../publish/paged/epub.ts');
    return writeEpub(await bookPublication(await this.#build(supplied, job)), job);
  }

  async printed(supplied: Supplied, port: MessagePort): Promise<string[]> {
    const job = jobFrom(port);
    const { bookPublication } = await import('../publish/book/book-publication.ts');
    const { printedPages } = await import('../publish/paged/print.ts');
    return printedPages(await bookPublication(await this.#build(supplied, job)), job, {
      isBook: true,
    });
  }

  async #use(files: Files): Promise<BookSummary> {
    this.#source = { files, commandResults: new Map() };
    this.#report = null;
    // Ignore mistakes in the config here: the build reports them with all the others.
    const config = parseConfig((await readText(files, CONFIG)) ?? '', []);
    const { ownScripts } = await import('../publish/book/own-scripts.ts');
    return {
      title: config?.title ?? UNTITLED,
      chapters: config?.chapters.length ?? 0,
      scripts: await ownScripts(files),
    };
  }

  async #build({ transcripts, standIns }: Supplied, job: Job): Promise<Book> {
    if (!this.#source) throw new Error('No book has been chosen.');
    const { composeBook } = await import('../publish/book/compose-book.ts');
    const sandbox = workerSandbox(job.signal);
    const quote = await this.#quoter(standIns, job);
    const { book, report } = await composeBook(
      { ...this.#source, transcripts, sandbox, quote },
      job,
    ).finally(sandbox.close);
    this.#report = report;
    if (book) return book;
    const problems = report.errors.length + report.missing.length;
    throw new TreeringError(
      'not-included',
      `The book was not built, because of ${count(problems, 'problem')}.`,
      `Put ${problems === 1 ? 'it' : 'them'} right, then try again.`,
    );
  }

  async #quoter(standIns: Supplied['standIns'], job: Job): Promise<BookInputs['quote']> {
    const byName = entryFinder(this.#entry);
    const chosen = new Map<string, LibraryEntry | null>();
    for (const { name, id } of standIns) chosen.set(name, await storedEntry(id));
    return async (name, revisions) => {
      const entry = chosen.get(name) ?? (await byName(name));
      await whole(entry.repository, job);
      return decide(entry, asQuotation(revisions), {}, job);
    };
  }
}

/** The library entry with this id, or null if it has been removed. */
async function storedEntry(id: string): Promise<LibraryEntry | null> {
  // Where the records cannot be read, a repository may still be held in memory.
  const isRemoved = await readRecord(id).then(
    (record) => !record,
    () => false,
  );
  return isRemoved ? null : readEntry(id).catch(() => null);
}

async function openGiven(given: GivenFile[]): Promise<Folder> {
  const [first] = given;
  if (!first || given.length > 1) return folderOf(given);
  const bytes = await readGivenFile(first);
  return isZip(bytes) ? folderOfZip(bytes) : folderOf(given);
}
