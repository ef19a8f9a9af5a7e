// A guide is a text that points at commits. Each kind is parsed into chapters, which are laid out here.
import { ancestors, readHistory, type History } from '../../git/history.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { message, say, type Message, type Words } from '../../messages/messages.ts';
import type { Evidence, Finding } from '../evidence.ts';
import { readFlat } from '../flat.ts';
import { sectionOf, type FoundSteps, type Numbering, type Step } from '../outline.ts';
import { OUTSIDE_GUIDE, OWN_TITLES } from '../own-titles.ts';

/** A stretch of text, and the commit that it is about. */
export interface Passage extends Partial<
  Pick<Step, 'title' | 'numbering' | 'isTask' | 'isSolution' | 'quotedFiles'>
> {
  /** Null for text alone. */
  commit: string | null;
  prose: string;
  afterword?: string;
  /** The title where the author gives none. */
  fallbackTitle?: string;
}

export interface Chapter {
  title: string;
  numbering: Numbering;
  prose: string;
  passages: Passage[];
}

export interface Guide extends Pick<FoundSteps, 'faults' | 'branches' | 'preface'> {
  source: NonNullable<Step['proseSource']>;
  /** The whole history of the code. */
  history: History;
  /** What comes before the first chapter, and holds the commits that set things up. */
  opening?: { title: string; prose: string };
  chapters: Chapter[];
  /** The guide's own files, and folders with a slash. */
  ownFiles?: string[];
  /** Commits that stay hidden even where the text does not point at them. */
  solutions?: ReadonlySet<string>;
  /** Whether a commit only stores the guide. */
  isOwnCommit?: (title: string) => boolean;
}

/** A guide that cannot be read at all. The history is shown instead. */
export class GuideFault extends Error {
  readonly words: Message;

  constructor(file: string, line: number, reason: Words) {
    const words = faultAt(file, line, reason);
    super(say(words));
    this.words = words;
  }
}

export function faultAt(file: string, line: number, reason: Words): Message {
  return message('{file}, line {line}: {reason}', { file, line, reason });
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, Math.max(offset, 0)).split('\n').length;
}

export function chapterNumbering(number: number | string, rest: string): Numbering {
  return { label: String(number), name: `Chapter ${number}`, rest };
}

export async function wholeHistory(
  { objects, history, job }: Evidence,
  to: string,
): Promise<History> {
  return to === history.to && !history.from
    ? history
    : readHistory(objects, { from: null, to }, job);
}

export function guideFinding(guide: Guide, kind: string, evidence: Evidence): Finding {
  const { faults, branches, preface, source } = guide;
  return {
    reason: message('{path} is a {kind} guide to its commits', { path: source.path, kind }),
    isSure: true,
    async read() {
      const { objects, history, job } = evidence;
      const behind = history.from ? await ancestors(objects, history.from, job) : new Set<string>();
      const all = layOut(guide);
      const inRange = without(all, behind);
      return { steps: inRange.length > 0 ? inRange : all, notes: [], faults, branches, preface };
    },
  };
}

function without(steps: readonly Step[], commits: ReadonlySet<string>): Step[] {
  const kept: Step[] = [];
  for (const step of steps) {
    const inner = without(step.steps, commits);
    if (inner.length > 0) kept.push({ ...step, steps: inner });
    else if (step.steps.length === 0 && !commits.has(step.commit)) kept.push(step);
  }
  return kept;
}

/** The commits that the guide does not point at, by the next one that it does; the last under null. */
function unmentioned(
  commits: readonly Step[],
  mentioned: ReadonlySet<string | null>,
): Map<string | null, Step[]> {
  const ahead = new Map<string | null, Step[]>();
  let waiting: Step[] = [];
  for (const step of commits) {
    if (mentioned.has(step.commit)) {
      ahead.set(step.commit, waiting);
      waiting = [];
    } else {
      waiting.push(step);
    }
  }
  return ahead.set(null, waiting);
}

/** The diff of a whole section would give its solutions away. */
function withoutOwnDiff(section: Step): Step {
  return { ...section, before: section.after, isAlwaysOpen: true };
}

/** Every commit is shown: where the guide points at it, or else just before the next one that it does. */
function layOut(guide: Guide): Step[] {
  const { source, history, opening, chapters, ownFiles, isOwnCommit, solutions } = guide;
  const commits = readFlat(history)
    .steps.filter(({ title }) => !isOwnCommit?.(title))
    .map((step) => (solutions?.has(step.commit) ? { ...step, isSolution: true } : step));
  const byId = new Map(commits.map((step) => [step.commit, step]));
  const mentioned = new Set(
    chapters.flatMap(({ passages }) => passages.map(({ commit }) => commit)),
  );
  const ahead = unmentioned(commits, mentioned);
  const take = (commit: string | null): Step[] => {
    const steps = ahead.get(commit) ?? [];
    ahead.delete(commit);
    return steps;
  };
  const setUp = take(commits.find(({ commit }) => mentioned.has(commit))?.commit ?? null);
  const root = commits[0] as Step;
  let latest = setUp.at(-1) ?? { ...root, after: EMPTY_TREE };

  const textAlone = (title: string): Step => ({
    ...latest,
    id: `${latest.commit}:${title}`,
    before: latest.after,
  });
  const stepsOf = ({ commit, fallbackTitle, ...words }: Passage): Step[] => {
    const own = byId.get(commit ?? '');
    const title = words.title || fallbackTitle || own?.title || '';
    if (!own) return [{ ...textAlone(title), ...words, title, proseSource: source }];
    latest = own;
    return [...take(own.commit), { ...own, ...words, title, proseSource: source }];
  };
  const chapterStep = ({ passages, ...words }: Chapter, earlier: Step[]): Step => {
    const steps = [...earlier, ...passages.flatMap(stepsOf)];
    const [first] = steps;
    if (!first) return { ...textAlone(words.title), ...words, proseSource: source };
    if (steps.length === 1 && passages.length === 1 && !passages[0]?.title && !first.numbering) {
      return { ...first, ...words, prose: [words.prose, first.prose].filter(Boolean).join('\n\n') };
    }
    return { ...withoutOwnDiff(sectionOf(steps, words.title)), ...words, proseSource: source };
  };

  const steps: Step[] = [];
  if (opening) {
    const start = setUp.length > 0 ? sectionOf(setUp, '') : textAlone(opening.title);
    steps.push({ ...start, ...opening, proseSource: source, proseFiles: ownFiles });
  }
  for (const [index, chapter] of chapters.entries())
    steps.push(chapterStep(chapter, index === 0 && !opening ? setUp : []));
  const rest = take(null);
  if (rest.length > 0) {
    const others = sectionOf(rest, OWN_TITLES.otherChanges.key, OUTSIDE_GUIDE.key);
    const hasSolution = rest.some(({ isSolution }) => isSolution);
    const section = hasSolution ? withoutOwnDiff(others) : others;
    steps.push({ ...section, proseFiles: ownFiles, isOutsideGuide: true });
  }
  return steps;
}
