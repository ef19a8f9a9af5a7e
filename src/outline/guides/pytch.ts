import { diffTrees } from '../../diff/tree-diff.ts';
import { treeBefore, type History } from '../../git/history.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message, type Message, type Words } from '../../messages/messages.ts';
import { readText, type Course } from '../evidence.ts';
import { claimInOrder } from '../flat.ts';
import { splitMessage } from '../message.ts';
import { slugWords } from '../numbering/words.ts';
import {
  chapterNumbering,
  faultAt,
  guideFinding,
  GuideFault,
  wholeHistory,
  type Chapter,
  type Passage,
} from './guide.ts';
import { headingOf, hintLines, linesOf, textJoiner, type Line } from './markdown-lines.ts';

const TEXT = 'tutorial.md';
const SLUG = /^\s*\{#([^}\s]+)\}/;
const SHORTCODE = /^\s*\{\{<\s*(\/?[\w-]+)\s*(\S*).*>\}\}\s*$/;
/** These steer Pytch's own page, and say nothing. */
const SILENT = ['exclude-from-progress-trail', 'run-finished-project', 'work-in-progress'];

/** One folder holds `tutorial.md`, whose `{{< commit slug >}}` shows the commit titled `{#slug}`. */
export const pytch: Course = async (evidence) => {
  const { objects } = evidence;
  if (![...evidence.history.commits.values()].some(({ message }) => SLUG.test(message)))
    return null;
  const { tree } = await objects.commit(evidence.history.to);
  const found: { folder: string; text: string }[] = [];
  const folders = (await objects.tree(tree)).filter(({ kind }) => kind === 'folder');
  for (const folder of ['', ...folders.map(({ name }) => `${name}/`)]) {
    const text = await readText(objects, tree, folder + TEXT);
    if (text !== null) found.push({ folder, text });
  }
  // A branch that gathers many tutorials is none of them.
  if (!found[0] || found.length > 1) return null;
  const { folder, text } = found[0];

  const history = await wholeHistory(evidence, evidence.history.to);
  const commits = new Map<string, string>();
  for (const { id, message } of claimInOrder(history, history.to, new Set())) {
    const slug = SLUG.exec(message)?.[1];
    if (slug) commits.set(slug, id);
  }
  const credits = text.includes('asset-credits') ? await assetCredits(objects, history) : '';
  const parsed = new TutorialParser(folder + TEXT, linesOf(text), commits, credits).parse();
  const source = { tree, path: folder + TEXT, linksFrom: `${folder}tutorial-assets/${TEXT}` };
  const ownFiles = [TEXT, 'summary.md', 'metadata.json', 'tutorial-assets/'].map(
    (name) => folder + name,
  );
  return guideFinding({ ...parsed, source, history, ownFiles }, 'Pytch', evidence);
};

/** The credit for a picture or a sound is the message of the commit that added it. */
async function assetCredits(objects: ObjectStore, history: History): Promise<string> {
  const credits: string[] = [];
  for (const commit of claimInOrder(history, history.to, new Set())) {
    const { prose } = splitMessage(commit.message);
    if (!prose) continue;
    const changes = await diffTrees(objects, treeBefore(history, commit), commit.tree);
    if (changes.some(({ path, before }) => !before && /(project|tutorial)-assets\//.test(path)))
      credits.push(prose);
  }
  return credits.join('\n\n');
}

class TutorialParser {
  readonly #file: string;
  readonly #lines: readonly Line[];
  readonly #commits: ReadonlyMap<string, string>;
  readonly #credits: string;
  readonly #join: (lines: readonly string[]) => string;
  readonly #faults: Words[] = [];
  readonly #chapters: Chapter[] = [];
  readonly #opening = { title: '', prose: '' };
  /** The text that has no place yet, and the heading over it. */
  #pending: string[] = [];
  #heading = '';
  /** The open learner-task: its line, the help being read, and whether its commit has come. */
  #task: { line: number; help: string[] | null; hints: number; isShown: boolean } | null = null;

  constructor(
    file: string,
    lines: readonly Line[],
    commits: ReadonlyMap<string, string>,
    credits: string,
  ) {
    this.#file = file;
    this.#lines = lines;
    this.#commits = commits;
    this.#credits = credits;
    this.#join = textJoiner(lines);
  }

  parse(): { opening: { title: string; prose: string }; chapters: Chapter[]; faults: Words[] } {
    for (const line of this.#lines) this.#read(line);
    this.#endChapter();
    if (this.#chapters.length === 0)
      throw new GuideFault(this.#file, 1, message('It has no chapters. Begin each with “##”.'));
    const opening = { ...this.#opening, title: this.#opening.title || 'Introduction' };
    return { opening, chapters: this.#chapters, faults: this.#faults };
  }

  #read(line: Line): void {
    const heading = headingOf(line);
    const isFront = this.#chapters.length === 0;
    const shortcode = line.isCode ? null : SHORTCODE.exec(line.text);
    if (heading?.level === 2) {
      this.#endChapter();
      const numbering = chapterNumbering(this.#chapters.length + 1, heading.title);
      this.#chapters.push({ title: heading.title, numbering, prose: '', passages: [] });
    } else if (heading?.level === 1 && isFront && !this.#opening.title) {
      this.#opening.title = heading.title;
    } else if (heading?.level === 3 && !isFront && !this.#heading && !this.#task) {
      this.#settle();
      this.#heading = heading.title;
    } else if (shortcode && !isFront) {
      this.#obey(shortcode[1] ?? '', shortcode[2] ?? '', line);
    } else if (
      !isFront ||
      !(/^---+\s*$/.test(line.text) || SILENT.includes(shortcode?.[1] ?? ''))
    ) {
      this.#write(line.text);
    }
  }

  #write(text: string): void {
    (this.#task?.help ?? this.#pending).push(text);
  }

  #obey(name: string, argument: string, line: Line): void {
    if (name === 'commit' || name === 'jr-commit') {
      this.#show(argument, line);
    } else if (name === 'learner-task') {
      this.#dropUnclosedTask();
      this.#task = { line: line.number, help: null, hints: 0, isShown: false };
    } else if (name === 'learner-task-help' && this.#task) {
      this.#endHelp();
      this.#task.help = [];
    } else if (name === '/learner-task' && this.#task) {
      this.#endTask();
    } else if (name === 'asset-credits') {
      this.#write(this.#credits);
    } else if (!SILENT.includes(name)) {
      if (name.includes('learner-task'))
        this.#fault(line.number, message('“{name}” stands outside any learner-task.', { name }));
      this.#write(line.text);
    }
  }

  #show(slug: string, line: Line): void {
    const commit = this.#commits.get(slug);
    if (!commit) {
      this.#fault(
        line.number,
        slug
          ? message('No commit is titled {title}.', { title: `{#${slug}}` })
          : message('It names no commit.'),
      );
      this.#write(line.text);
      return;
    }
    this.#endHelp();
    const passage: Passage = {
      commit,
      title: this.#heading,
      fallbackTitle: slugWords(slug),
      prose: this.#join(this.#pending),
      isTask: this.#task !== null,
    };
    this.#chapters.at(-1)?.passages.push(passage);
    this.#pending = [];
    this.#heading = '';
    if (this.#task) this.#task.isShown = true;
  }

  #endHelp(): void {
    if (!this.#task?.help) return;
    const hint = hintLines(this.#task.help, `Hint ${this.#task.hints + 1}`);
    if (hint.length > 0) this.#task.hints++;
    this.#pending.push(...hint);
    this.#task.help = [];
  }

  #endTask(): void {
    this.#endHelp();
    if (this.#task?.isShown) this.#settle();
    this.#task = null;
  }

  #dropUnclosedTask(): void {
    if (!this.#task) return;
    this.#fault(this.#task.line, message('This learner-task is never closed.'));
    this.#endTask();
  }

  #endChapter(): void {
    this.#dropUnclosedTask();
    if (this.#heading) this.#pending.unshift(`### ${this.#heading}`);
    this.#heading = '';
    this.#settle();
  }

  /** Gives the pending text to what came before it. */
  #settle(): void {
    const text = this.#join(this.#pending);
    this.#pending = [];
    const append = (earlier = ''): string => [earlier, text].filter(Boolean).join('\n\n');
    const chapter = this.#chapters.at(-1);
    const passage = chapter?.passages.at(-1);
    if (passage) passage.afterword = append(passage.afterword);
    else if (chapter) chapter.prose = append(chapter.prose);
    else this.#opening.prose = append(this.#opening.prose);
  }

  #fault(line: number, reason: Message): void {
    this.#faults.push(faultAt(this.#file, line, reason));
  }
}
