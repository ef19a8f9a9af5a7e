// What the reader is given, whether by the worker or by an exported site.
import type { Encoded } from '../base/encodings.ts';
import { encodePath } from '../base/paths.ts';
import type { Status } from '../diff/tree-diff.ts';
import type { TreeFile } from '../git/files.ts';
import type { Answers } from '../library/edition.ts';
import { say, t } from '../messages/messages.ts';
import type { DeclaredCheck } from '../outline/checks.ts';
import type { Step, Withheld } from '../outline/outline.ts';
import { OWN_TITLES, splitTitle } from '../outline/own-titles.ts';
import type { CodeHits, SearchHit } from '../outline/search.ts';

export interface ContentsEntry extends Pick<
  Step,
  'commit' | 'isAlwaysOpen' | 'isSolution' | 'finishesTemplate' | 'folder'
> {
  /** Stays the same through edits. A learner's work and progress are stored under it. */
  id: string;
  /** Its position in the outline, such as "2.3". */
  number: string;
  /** The number that is shown beside the title; may be empty. */
  label: string;
  /** Plain text. */
  title: string;
  /** How many steps it holds directly. */
  size: number;
  /** Whether its course names a file for the learner to write, or will once the step is read. */
  isExercise?: boolean;
  /** Whether it shares no code with the step before. */
  startsAfresh?: boolean;
}

export interface RenderedStep {
  /** HTML: the number, title and prose. */
  intro: string;
  /** HTML: the diff. */
  changes: string;
}

export interface ReaderStep extends RenderedStep {
  /** The web page that a site links to where there is no JavaScript. */
  entryPage: string | null;
  hasCode: boolean;
  /** It has no files at all. */
  isEmpty?: boolean;
  /** The files that hold an answer, which waits behind Show the solution. */
  solutionFiles?: string[];
  /**
   * The first few files that it adds or edits: new ones first, and within each group the most
   * instructive first.
   */
  changed: string[];
  /** The earlier paths of those that it renames. */
  renamedFrom: Record<string, string>;
  /** The start of its prose, in Markdown, which tells Check what was asked for. */
  task?: string;
  checks?: DeclaredCheck[];
  /** One of its author's checks could not be read, so `checks` is not all that they meant. */
  hasMistakenCheck?: boolean;
  /** Set where its answer was left out. */
  withheld?: Withheld;
  exercise?: Step['exercise'];
}

/** URL templates; see `fillTemplate`. */
export interface Links {
  result?: string;
  source?: string;
  /** Stands in for Source where the files are not at hand. */
  forge?: string;
}

export interface Snapshots {
  files(number: string): Promise<TreeFile[]>;
  /** The files that the step starts from. */
  filesBefore(number: string): Promise<TreeFile[]>;
  read(file: TreeFile): Promise<Encoded>;
  /** A notebook's cells as HTML; null when it is malformed. */
  notebook(number: string, file: TreeFile): Promise<string | null>;
  zip(number: string): Promise<Blob>;
  /** The address of one of the files that come with the reader, such as a runtime. */
  ownFile(path: string): string;
}

/** Where a line was written: the step, and the file and line as they were there. */
export interface LineOrigin {
  number: string;
  path: string;
  line: number;
}

export interface FileStep {
  number: string;
  path: string;
  status: Status;
}

export interface FollowedFile {
  /** Null for a line that no step wrote. */
  lines: (LineOrigin | null)[];
  /** The steps that change the file, earliest first. */
  steps: FileStep[];
  /** How many of them come no later than the step that it is shown at. */
  reached: number;
}

/** Searches through the code's history. They need the repository, so a site has none. */
export interface CodeHistory {
  /** `from` is 0, or the `next` of the answer before. */
  search(text: string, from: number): Promise<CodeHits>;
  /** Null where that would take a download, unless `mayDownload`. */
  follow(
    number: string,
    file: TreeFile,
    options: { mayDownload: boolean; signal: AbortSignal },
  ): Promise<FollowedFile | null>;
}

export interface TutorialSource {
  /** The tutorial's id. */
  tutorial: string;
  /** What its teacher chose, for a lesson that was given to a class. With 'none', no step has its answer. */
  answers?: Answers;
  /** Its entry in the library. A site has none. */
  entry?: string;
  /**
   * Resolves when a site has recorded its steps in the tutorial's register, which it does in the
   * background.
   */
  registered?: Promise<unknown>;
  /** Every step, in reading order. */
  contents: readonly ContentsEntry[];
  /** HTML: the README, the chapters, the authors and the licence. */
  about(): Promise<string>;
  step(number: string): Promise<ReaderStep>;
  /** A part of a step's diff that was folded away. */
  fragment(number: string, key: string): Promise<string>;
  /** A file as highlighted lines; null when it is not text. */
  lines(number: string, file: TreeFile): Promise<string[] | null>;
  search(query: string): Promise<SearchHit[]>;
  /**
   * Reads a file in another encoding from now on. Absent in a site, whose pages are already
   * written.
   */
  chooseEncoding?: (path: string, encoding: string) => void;
  code?: CodeHistory;
  snapshots: Snapshots | null;
}

export const UNTITLED = OWN_TITLES.untitled.key;

export function depthOf(number: string): number {
  return number.split('.').length - 1;
}

/** The stylesheet indents three levels, and no further. */
export function indentClass(number: string): string {
  return `depth-${Math.min(depthOf(number), 3)}`;
}

/** Translates a title that Treering gave, such as "Untitled step". An author's title is unchanged. */
export function shownTitle(title = ''): string {
  const { own = '', rest } = splitTitle(title);
  return say(own) + rest;
}

/** "2.3 Add a ball", or the title alone where it has no number. */
export function fullTitle({ label, title }: Pick<ContentsEntry, 'label' | 'title'>): string {
  return label ? `${label} ${shownTitle(title)}` : shownTitle(title);
}

/** "step 2.3", for the middle of a sentence. */
export function stepName({ label, title }: Pick<ContentsEntry, 'label' | 'title'>): string {
  return label ? t('step {label}', { label }) : shownTitle(title);
}

/** Where a commit's snapshot lives, below `commit-trees/`. */
export function commitPath(commit: string): string {
  return `${commit.slice(0, 2)}/${commit.slice(2)}`;
}

/** A template has to give a web address or a relative one, never `javascript:`. */
export function isSafeTemplate(template: string): boolean {
  const base = 'https://relative.invalid/';
  return URL.canParse(template, base) && /^https?:$/.test(new URL(template, base).protocol);
}

export function fillTemplate(template: string | undefined, commit: string): string | null {
  const url = template
    ?.replaceAll('{commit}', commit)
    .replaceAll('{short}', commit.slice(0, 7))
    .replaceAll('{path}', commitPath(commit));
  return url && isSafeTemplate(url) ? url : null;
}

/** A step's files on the forge that the repository came from. */
export function forgeLink({ forge }: Links, { commit, folder }: ContentsEntry): string | null {
  const root = fillTemplate(forge, folder?.commit ?? commit);
  return root && folder ? `${root}/${encodePath(folder.path)}` : root;
}

export function topLevel<T extends ContentsEntry>(contents: readonly T[]): T[] {
  return contents.filter(({ number }) => depthOf(number) === 0);
}
