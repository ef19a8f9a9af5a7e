import { proxy, type ProxyMarked } from 'comlink';
import { LRUCache } from 'lru-cache';
import type { Encoded } from '../base/encodings.ts';
import { Job } from '../base/job.ts';
import { folderOf } from '../base/paths.ts';
import { sleep } from '../base/sleep.ts';
import { readEncoded } from '../git/file-text.ts';
import { listFiles, prefetchFiles, type TreeFile } from '../git/files.ts';
import type { Range } from '../git/forge/page-range.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { Identity } from '../git/raw-commit.ts';
import { shortId } from '../git/short-id.ts';
import type { DraftSummary } from '../library/drafts.ts';
import type { Identity as TutorialIdentity } from '../library/edition.ts';
import { repositoryFinder, type FindRepository } from '../library/find-repository.ts';
import type { LibraryEntry } from '../library/library.ts';
import type { Words } from '../messages/messages.ts';
import { readAbout } from '../outline/about.ts';
import { isNextToNothing } from '../outline/evidence.ts';
import { hasFeatures } from '../outline/litgit.ts';
import { findOffers, type Offers } from '../outline/offers.ts';
import { numberSteps, type NumberedStep, type Outline } from '../outline/outline.ts';
import type { CodeHits, SearchHit } from '../outline/search.ts';
import type { Selected } from '../outline/selection.ts';
import { sizeMessage } from '../outline/size.ts';
import { tagsRead } from '../publish/outgoing/refs-read.ts';
import { zipFiles } from '../publish/zip/add-files.ts';
import { aboutHtml } from '../render/about.ts';
import { fileLines } from '../render/diff-rows.ts';
import { wholeNotebookHtml } from '../render/diff/whole-notebook.ts';
import { lessonLinks, type StepAt } from '../render/course/lesson-links.ts';
import { tutorialLanguage } from '../render/prose/language.ts';
import { contentsOf } from '../render/step-heading.ts';
import { StepRenderer } from '../render/step-renderer.ts';
import {
  topLevel,
  type ContentsEntry,
  type FollowedFile,
  type ReaderStep,
} from '../render/tutorial.ts';
import { isCode } from '../run/languages.ts';
import { readerStep } from '../run/reader-step.ts';
import type { Arrangement } from './arrange.ts';
import type { BookSession } from './book-session.ts';
import { TutorialCode } from './code-history/tutorial-code.ts';
import type { EditorSession } from './editor/editor-session.ts';
import { discardDraft, draftsIn, openDraft } from './editor/open-drafts.ts';
import { ExportSession } from './export-session.ts';
import { identifySteps } from './identity/step-ids.ts';
import { jobFrom } from './job-port.ts';
import { needSteps, tipsOf } from './needed.ts';
import type { Pickable } from './pick-lessons.ts';
import type { RepositorySiteSession } from './repository-site-session.ts';
import { RewriteSession } from './rewrite-session.ts';
import type { RollUpSession } from './roll-up-session.ts';
import { TutorialSearch } from './tutorial-search.ts';

export interface TutorialInfo extends Range, Omit<Outline, 'steps' | 'from' | 'to'> {
  id: string;
  /** The commit that `to` named. */
  tip: string;
  /** Such as "4 sections, 26 steps". */
  size: Words;
  /** Whether some commits are tagged as on a preparation branch. */
  hasFeatures: boolean;
  /** How many commits are under a guide's “Other changes”. */
  outsideGuide: number;
  contents: ContentsEntry[];
}

/** A partial copy downloads the rest after the first step is shown, or after this long if none is. */
const HEAD_START_MS = 3000;
/** How long background work waits after a step is sent, so that the page can draw it. */
const DRAWING_MS = 300;
const MOST_READ_AHEAD = 100;

/** One outline, read on the page's request. */
export class TutorialSession {
  readonly #objects: ObjectStore;
  readonly #entry: LibraryEntry;
  readonly #selected: Selected;
  readonly #identity: TutorialIdentity;
  readonly #findRepository: FindRepository;
  readonly #outline: Outline;
  readonly #range: Range;
  readonly #steps: Map<string, NumberedStep>;
  readonly #stepAt: StepAt;
  readonly #renderers = new LRUCache<string, StepRenderer>({ max: 8 });
  #readWhole?: Promise<Selected>;
  #firstStep?: Promise<void>;
  #lastListed: TreeFile[] = [];
  #prepared?: { number: string; page?: string; step: Promise<ReaderStep> };
  readonly #search: TutorialSearch;
  readonly #code: TutorialCode;

  constructor(entry: LibraryEntry, selected: Selected, identity: TutorialIdentity) {
    const { evidence, outline, range } = selected;
    this.#objects = evidence.objects;
    this.#entry = entry;
    this.#findRepository = repositoryFinder(entry);
    this.#selected = selected;
    this.#identity = identity;
    this.#outline = outline;
    this.#range = range;
    this.#steps = new Map(numberSteps(outline.steps).map((step) => [step.number, step]));
    const { copy } = entry.repository;
    this.#stepAt = lessonLinks([...this.#steps.values()]);
    this.#search = new TutorialSearch(selected, () => this.#whole(), entry.repository);
    this.#code = new TutorialCode(selected, (job) => this.#whole(job), entry.repository);
    copy?.noteReading(tipsOf(selected));
    if (copy) setTimeout(() => copy.carryOn(), HEAD_START_MS);
  }

  info(): TutorialInfo {
    const { steps, ...about } = this.#outline;
    const contents = contentsOf([...this.#steps.values()], this.#identity);
    return {
      ...about,
      ...this.#range,
      id: this.#identity.tutorial,
      tip: about.to,
      size: sizeMessage({ ...about, steps }),
      hasFeatures: hasFeatures(this.#selected.evidence),
      outsideGuide: steps.find(({ isOutsideGuide }) => isOutsideGuide)?.steps.length ?? 0,
      contents,
    };
  }

  async editor(port: MessagePort): Promise<EditorSession & ProxyMarked> {
    const job = jobFrom(port);
    const { EditorSession } = await import('./editor/editor-session.ts');
    const selected = await this.#withAllSteps(job);
    return proxy(new EditorSession(await openDraft(this.#entry, selected, job)));
  }

  /** The drafts of every range of the repository, not only this one. */
  drafts(): Promise<DraftSummary[]> {
    return draftsIn(this.#entry);
  }

  /** This range's draft as it now stands. `author` is given to the steps that were added. */
  async drafted(author: Identity, port: MessagePort): Promise<TutorialSession & ProxyMarked> {
    const job = jobFrom(port);
    const { readDraftAsHistory } = await import('./editor/read-draft.ts');
    const open = await openDraft(this.#entry, await this.#withAllSteps(job), job);
    const { entry, selected } = await readDraftAsHistory(open, author, job);
    return proxy(new TutorialSession(entry, selected, await identifySteps(entry, selected)));
  }

  discardDraft(): Promise<void> {
    return discardDraft(this.#entry, this.#selected);
  }

  async lessonsToPick(): Promise<Pickable[]> {
    return (await import('./pick-lessons.ts')).lessonsToPick(this.#selected);
  }

  /** Makes a new lesson from the chosen steps, and returns its `repo` for the address. */
  async pick(choice: { title: string; numbers: string[] }, port: MessagePort): Promise<string> {
    const job = jobFrom(port);
    const { pickLessons } = await import('./pick-lessons.ts');
    return pickLessons(this.#entry, await this.#withAllSteps(job), choice, job);
  }

  async rollUp(): Promise<RollUpSession & ProxyMarked> {
    const { RollUpSession } = await import('./roll-up-session.ts');
    return proxy(new RollUpSession(this.#entry, await this.#whole()));
  }

  async book(): Promise<BookSession & ProxyMarked> {
    const { BookSession } = await import('./book-session.ts');
    return proxy(new BookSession(this.#entry, this.#outline.to));
  }

  async repositorySite(): Promise<RepositorySiteSession & ProxyMarked> {
    const { RepositorySiteSession } = await import('./repository-site-session.ts');
    return proxy(new RepositorySiteSession(this.#entry, await this.#whole()));
  }

  tagsRead(): string[] {
    return [...tagsRead(this.#selected)];
  }

  async exports(): Promise<ExportSession & ProxyMarked> {
    return proxy(new ExportSession(this.#entry, await this.#whole()));
  }

  async rewrites(): Promise<RewriteSession & ProxyMarked> {
    const { evidence } = await this.#whole();
    return proxy(new RewriteSession(this.#entry.repository, evidence.history));
  }

  /** The language that it is written in. */
  language(): Promise<string> {
    return tutorialLanguage(this.#outline);
  }

  async about(): Promise<string> {
    const about = await readAbout(this.#objects, (await this.#whole()).outline);
    return aboutHtml(this.#objects, about, topLevel(this.info().contents));
  }

  /**
   * Finding offers reads other branches, so it waits for their download, unless this branch has
   * almost nothing to read.
   */
  async offers(port: MessagePort): Promise<Offers> {
    const job = jobFrom(port);
    const { repository } = this.#entry;
    const { copy } = repository;
    // Do not compete with rendering the first step.
    await this.#firstStep;
    const hasToWait = copy && !copy.isNarrow && !(await isNextToNothing(this.#selected.evidence));
    while (hasToWait && copy.status.standing === 'arriving') {
      await sleep(200);
      await job.step();
    }
    return findOffers(repository, this.#selected, job);
  }

  /** Starts rendering the step that the page will ask for after it has drawn the contents. */
  prepare(number: string, page?: string): void {
    if (!this.#steps.has(number)) return;
    const prepared = { number, page, step: this.#render(number, page) };
    this.#prepared = prepared;
    this.#firstStep ??= Promise.allSettled([prepared.step]).then(() => sleep(DRAWING_MS));
    // Forget a failure, so that `step` tries again: the network may be back by then.
    prepared.step.catch(() => {
      if (this.#prepared === prepared) this.#prepared = undefined;
    });
  }

  async step(number: string, page?: string): Promise<ReaderStep> {
    const prepared = this.#prepared;
    this.#prepared = undefined;
    try {
      const isPrepared = prepared?.number === number && prepared.page === page;
      return await (isPrepared ? prepared.step : this.#render(number, page));
    } finally {
      const { copy } = this.#entry.repository;
      if (copy) setTimeout(() => copy.carryOn(), DRAWING_MS);
    }
  }

  async fragment(number: string, key: string): Promise<string> {
    return this.#renderer(await this.#step(number)).fragment(key);
  }

  lines(file: TreeFile): Promise<string[] | null> {
    return fileLines(this.#objects, file);
  }

  async notebook(number: string, file: TreeFile): Promise<string | null> {
    return wholeNotebookHtml(this.#objects, (await this.#step(number)).after, file);
  }

  search(query: string): Promise<SearchHit[]> {
    return this.#search.find(query);
  }

  async searchCode(text: string, from: number): Promise<CodeHits> {
    return this.#code.search(text, from);
  }

  async followFile(
    asked: { number: string; file: TreeFile; mayDownload: boolean },
    port: MessagePort,
  ): Promise<FollowedFile | null> {
    return this.#code.follow(asked, jobFrom(port));
  }

  /** The same steps, in sections that are only for reading. */
  async arranged(choice: Arrangement, port: MessagePort): Promise<TutorialSession & ProxyMarked> {
    const job = jobFrom(port);
    const { arrange } = await import('./arrange.ts');
    const plain = await this.#withAllSteps(job);
    const { selected, identity } = await arrange(plain, this.#identity, choice, job);
    return proxy(new TutorialSession(this.#entry, selected, identity));
  }

  async files(number: string): Promise<TreeFile[]> {
    this.#lastListed = await listFiles(this.#objects, (await this.#step(number)).after);
    return this.#lastListed;
  }

  async filesBefore(number: string): Promise<TreeFile[]> {
    return listFiles(this.#objects, (await this.#step(number)).before);
  }

  /** Returns a copy of the bytes, since posting a typed array sends the whole buffer behind it. */
  async read({ id, path }: TreeFile): Promise<Encoded> {
    if (!this.#objects.has(id)) {
      // The Result view asks for files one at a time, so download this folder's code in one
      // request.
      const beside = this.#lastListed.filter(
        (file) => folderOf(file.path) === folderOf(path) && isCode(file.path),
      );
      await prefetchFiles(this.#objects, beside.slice(0, MOST_READ_AHEAD));
    }
    const { bytes, encoding } = await readEncoded(this.#objects, { id, path });
    return { bytes: bytes.slice(), encoding };
  }

  async zip(number: string): Promise<Blob> {
    const folder = `step-${shortId((await this.#step(number)).commit)}`;
    const files = await this.files(number);
    await prefetchFiles(this.#objects, files);
    return zipFiles(folder, files, ({ id }) => this.#objects.blob(id));
  }

  async #render(number: string, page?: string): Promise<ReaderStep> {
    try {
      const step = await this.#step(number);
      return await readerStep(this.#objects, step, this.#renderer(step), page);
    } catch (error) {
      // Drop the renderer, or it would keep giving this error after the network is back.
      this.#renderers.delete(number);
      throw error;
    }
  }

  /** The selection with its history and every step read. A large course opens without them. */
  async #whole(job = new Job()): Promise<Selected> {
    this.#readWhole ??= this.#selected.readWhole?.(job).catch((error) => {
      // Forget the failure, since the network may be back by the next try.
      this.#readWhole = undefined;
      throw error;
    });
    return this.#readWhole ?? this.#selected;
  }

  async #withAllSteps(job: Job): Promise<Selected> {
    const selected = await this.#whole(job);
    await needSteps(this.#entry.repository, selected, job);
    return selected;
  }

  async #step(number: string): Promise<NumberedStep> {
    const step = this.#steps.get(number);
    if (!step) throw new Error(`There is no step ${number}.`);
    return { ...step, ...(await step.readMatter?.()) };
  }

  #renderer(step: NumberedStep): StepRenderer {
    const { number } = step;
    const renderer =
      this.#renderers.get(number) ??
      new StepRenderer(this.#objects, step, {
        findRepository: this.#findRepository,
        stepAt: this.#stepAt,
      });
    this.#renderers.set(number, renderer);
    return renderer;
  }
}
