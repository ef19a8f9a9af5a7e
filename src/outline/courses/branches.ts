import { checkLimit } from '../../base/limits.ts';
import { ancestors, baseTreeOf } from '../../git/history.ts';
import type { Commit } from '../../git/objects.ts';
import type { NamedRef } from '../../git/refs.ts';
import { message } from '../../messages/messages.ts';
import { isBotBranch, isNextToNothing, type Course, type Evidence } from '../evidence.ts';
import { commitStep, splitMessage } from '../message.ts';
import {
  findSeries,
  hasPairs,
  isPlausible,
  isRun,
  type Lesson,
  type Series,
} from '../numbering/series.ts';
import { parseNumberedTitle } from '../numbering/titles.ts';
import { NAME_WORDS } from '../numbering/words.ts';
import { sectionOf, type FoundSteps, type Step } from '../outline.ts';
import { releases } from '../releases/releases.ts';
import {
  FINISHED,
  listedTitles,
  readReadme,
  speaksOfTeaching,
  STARTING_POINT,
  titled,
} from './lesson-steps.ts';

/** Such as "lesson-5" or "added lesson 7 code". */
const RESTATES_NUMBER = new RegExp(`^(\\S+ )?(${NAME_WORDS})[-_ ]?\\d+[a-z]?( \\S+)?$`, 'iu');

/** As in `fix-chapter-2`, which is work on a book and no part of one. */
const WORK_ON = /(^|[-_/])((bug|hot)?fix(es)?|typos?|edit|review|update|translat\w+)[-_/]/i;
/** Tools that plan a project's features number their branches `001-login`. */
const FEATURE_NUMBER = /^\d{3}-/;

const refsOf = ({ start, end }: Lesson<NamedRef>): NamedRef[] => [...start, ...end];

/** A lesson for each branch of a numbered series. */
export const branchCourse: Course = async (evidence) => {
  const branches = evidence.refs.filter(
    ({ kind, name }) => kind === 'branch' && !name.startsWith('origin/') && !isBotBranch(name),
  );
  const all = findSeries(branches, ({ name }) => name).filter(isPlausible);
  const series =
    all.find(({ lessons }) => indexOf(lessons, evidence.namedTo, evidence.history.to) !== -1) ??
    all[0];
  if (!series) return null;
  const { from } = evidence.history;
  const first = series.lessons[0]?.end[0]?.name;
  return {
    reason: message(
      '{n, plural, one {# branch is} other {# branches are}} numbered, from {first} on',
      { n: series.lessons.length, first: first ?? '' },
    ),
    // Whoever names a range wants that range.
    isSure:
      !evidence.namedTo && !from && (await outweighsHistory(series, branches.length, evidence)),
    read: () => new LessonReader(evidence).read(series.lessons),
  };
};

/** The lesson that a named `to` means: by its name, or else by its commit. */
function indexOf(lessons: readonly Lesson<NamedRef>[], name: string | null, id: string): number {
  if (!name) return -1;
  const byName = lessons.findIndex((lesson) =>
    refsOf(lesson).some(({ revision }) => revision === name),
  );
  return byName === -1 ? lessons.findLastIndex(({ end }) => end[0]?.id === id) : byName;
}

async function outweighsHistory(
  series: Series<NamedRef>,
  allBranches: number,
  evidence: Evidence,
): Promise<boolean> {
  const { certainty, prefix, isPadded, lessons } = series;
  const isMost = lessons.flatMap(refsOf).length * 2 >= allBranches;
  if (WORK_ON.test(prefix)) return false;
  const isBare = await isNextToNothing(evidence);
  if (certainty === 'certain') return (isMost || lessons.length > 2) && (isBare || isRun(series));

  const { objects, history } = evidence;
  const teaches = await speaksOfTeaching(objects, (await objects.commit(history.to)).tree);
  if (!teaches && FEATURE_NUMBER.test(lessons[0]?.end[0]?.name ?? '')) return false;
  if (isBare) return certainty === 'likely' || isPadded || lessons.length > 2;
  if (!isMost || releases.fits(evidence)) return false;
  if (!prefix && (teaches || hasPairs(series))) return true;
  // `refactor-part-1` to `-3` is a change cut up for review, and `1-add-login` is a ticket.
  if (lessons.length < 3) return false;
  if (certainty === 'likely') return !prefix || lessons.length > 4;
  return isPadded || hasPairs(series);
}

/** Goes from branch to branch, reading each commit once. */
class LessonReader {
  readonly #evidence: Evidence;
  #seen = new Set<string>();
  #tip: string | null;
  #tree: string;

  constructor(evidence: Evidence) {
    this.#evidence = evidence;
    this.#tip = evidence.history.from;
    this.#tree = baseTreeOf(evidence.history);
  }

  async read(all: readonly Lesson<NamedRef>[]): Promise<FoundSteps> {
    const { objects, history, refs, defaultBranch, namedTo, job } = this.#evidence;
    const last = indexOf(all, namedTo, history.to);
    let lessons = last === -1 ? all : all.slice(0, last + 1);
    const lastStart = lessons.at(-1)?.start ?? [];
    if (lastStart.some(({ revision }) => revision === namedTo)) {
      lessons = lessons.map((lesson) =>
        lesson.start === lastStart ? { ...lesson, start: [], end: lastStart } : lesson,
      );
    }
    if (history.from) {
      this.#seen = await ancestors(objects, history.from, job);
      const lastBehind = lessons.findLastIndex(({ end }) => this.#seen.has(end[0]?.id ?? ''));
      lessons = lessons.slice(Math.min(lastBehind + 1, lessons.length - 1));
    }

    // The course's README is on the default branch, also when a link names the last lesson.
    const home = refs.find(({ kind, name }) => kind === 'branch' && name === defaultBranch);
    const { tree } = await objects.commit(home?.id ?? history.to);
    const readme = await readReadme(objects, tree);
    const listed = listedTitles(readme?.text);
    const steps: Step[] = [];
    for (const lesson of lessons) {
      await job.step({
        phase: message('Reading the lessons'),
        done: steps.length,
        total: lessons.length,
      });
      steps.push(await this.#lesson(lesson, listed.get(lesson.numbering.name)));
    }
    const branches = Object.fromEntries(lessons.flatMap(refsOf).map(({ name, id }) => [name, id]));
    const preface = readme ? { ...readme, tree } : undefined;
    return { steps, notes: [], branches, preface, lastBranch: lessons.at(-1)?.end[0]?.revision };
  }

  async #lesson({ numbering, start, end }: Lesson<NamedRef>, listedTitle?: string): Promise<Step> {
    const opening: Step[] = [];
    for (const branch of start) {
      const step = await this.#advance(branch);
      if (step.before !== step.after) opening.push(asOneStep(step, STARTING_POINT));
    }
    const whole = await this.#advance(end[0] as NamedRef);
    if (opening.length > 0) {
      const rest =
        whole.steps.length > 0
          ? whole.steps
          : [{ ...asOneStep(whole, FINISHED), finishesTemplate: true }];
      return { ...sectionOf([...opening, ...rest], ''), ...titled(numbering, listedTitle) };
    }
    const [only, ...others] = whole.steps;
    if (!only || others.length > 0) return { ...whole, ...titled(numbering, listedTitle) };

    const subject = RESTATES_NUMBER.test(only.title)
      ? ''
      : (parseNumberedTitle(only.title)?.rest ?? only.title);
    const words = titled(numbering, listedTitle ?? subject);
    const isSubjectUsed = words.numbering?.rest.toLowerCase() === subject.toLowerCase();
    return {
      ...only,
      ...words,
      prose: [isSubjectUsed ? '' : subject, only.prose].filter(Boolean).join('\n\n'),
    };
  }

  /** The difference from the branch before, with its commits inside where it follows on from that. */
  async #advance({ id, name }: NamedRef): Promise<Step> {
    const { objects, job } = this.#evidence;
    const fresh: Commit[] = [];
    let next: string | null = id;
    while (next && !this.#seen.has(next)) {
      const commit: Commit = await objects.commit(next);
      fresh.push(commit);
      this.#seen.add(next);
      checkLimit('commits', this.#seen.size);
      next = commit.parents[0] ?? null;
      await job.step();
    }
    fresh.reverse();
    const followsOn = next === this.#tip && fresh.length > 0;
    const before = this.#tree;
    const tip = await objects.commit(id);
    this.#tip = id;
    this.#tree = tip.tree;
    if (followsOn) {
      return sectionOf(
        fresh.map((commit, at) => commitStep(commit, fresh[at - 1]?.tree ?? before)),
        name,
      );
    }
    return {
      ...commitStep(tip, before),
      id: `${id}:${name}`,
      title: name,
      prose: explanationsIn(fresh),
    };
  }
}

/** What the author wrote in commits that are not shown one by one. */
function explanationsIn(commits: readonly Pick<Commit, 'message'>[]): string {
  const explained = commits
    .map(({ message }) => splitMessage(message))
    .filter(({ prose }) => prose);
  return explained.map(({ title, prose }) => `${title}\n\n${prose}`).join('\n\n');
}

function asOneStep(step: Step, title: string): Step {
  const inner = step.steps.map(({ title: subject, prose }) => ({
    message: `${subject}\n${prose}`,
  }));
  return { ...step, title, prose: step.prose || explanationsIn(inner), steps: [] };
}
