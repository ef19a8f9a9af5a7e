import type { Words } from '../messages/messages.ts';
import type { Answers } from '../library/edition.ts';
import type { TriedCheck } from './checks.ts';
import type { Credits } from './credits.ts';

export const STRUCTURES = [
  'merges',
  'markers',
  'tags',
  'subjects',
  'releases',
  'flat',
  'branches',
  'folders',
  'guide',
  'exercises',
  'text',
] as const;
export type Structure = (typeof STRUCTURES)[number];

/** The number that an author gave to a step, and its title without it. */
export interface Numbering {
  /** Such as "2", "4.1" or "2a". Empty where it only repeats its section's. */
  readonly label: string;
  /** Such as "Lesson 2", which stands for the title where there is no `rest`. */
  readonly name: string;
  readonly rest: string;
}

/** What is known of a step whose answer was left out. Its files are as they were before it, or empty. */
export interface Withheld {
  /** The files that the learner has to write. None, where the step's code is handed out. */
  readonly asked: readonly string[];
  /** The earlier paths of those that it renames. */
  readonly renamedFrom: Readonly<Record<string, string>>;
  /** The files of tests that have to pass once it is done. */
  readonly tests: readonly string[];
  /** Its own start held the answer to another lesson, and lacks those lines. */
  readonly hasGaps?: boolean;
  /** Its questions that have more than one right choice. */
  readonly ofSeveral: readonly string[];
  /** One for each of its checks, in their order. */
  readonly tried: readonly TriedCheck[];
  /** By file, the tests that the author's own answer passes. No other is asked of a learner. */
  readonly passingTests: Readonly<Record<string, readonly string[]>>;
}

/** A section is a step with steps inside. */
export interface Step {
  /**
   * Tells it from the other steps of this reading: the commit's id, for a step that is one commit.
   * Work hangs on the lasting id that `identity/identify.ts` gives it.
   */
  readonly id: string;
  /** A section that has no commit of its own carries that of its last step. */
  readonly commit: string;
  readonly title: string;
  /** Markdown, with any trailers. */
  readonly prose: string;
  readonly author: string;
  readonly authored: number;
  /** Those whom the lesson itself names as its authors. */
  readonly credited?: readonly string[];
  /** Tree ids. */
  readonly before: string;
  readonly after: string;
  readonly steps: readonly Step[];
  readonly numbering?: Numbering;
  /** Markdown that follows the diff. */
  readonly afterword?: string;
  /** The file that the prose is from. Its links start there, or at `linksFrom`. */
  readonly proseSource?: {
    readonly tree: string;
    readonly path: string;
    readonly linksFrom?: string;
    /** As in the outline. */
    readonly repository?: string;
  };
  /** Files whose diffs the prose shows, so that they are folded below it. */
  readonly quotedFiles?: readonly string[];
  /** Files, or folders with a slash, that hold the prose and so are not shown as a diff. */
  readonly proseFiles?: readonly string[];
  /** Hidden until the reader asks for it. */
  readonly isSolution?: boolean;
  /** It finishes what the step before it, a template, gives to start with. */
  readonly finishesTemplate?: boolean;
  /** Its prose sets a task, so its diff waits until asked for. */
  readonly isTask?: boolean;
  /** A section with all its matter in its steps, which are therefore never folded away. */
  readonly isAlwaysOpen?: boolean;
  /** The section of the commits that follow a guide's last, which are mostly its author's drafting. */
  readonly isOutsideGuide?: boolean;
  /** Where the files of a numbered folder or file really are. Its own `commit` is made up. */
  readonly folder?: { readonly commit: string; readonly path: string };
  /** Its commit is in no author's history, as in a draft or a hand-in, so its id would lead nowhere. */
  readonly isUnsaved?: boolean;
  /** Set where `before` is the lesson's own start, and not what the step before it left. */
  readonly exercise?: {
    /** The files that the course means the learner to write, the main one first. */
    readonly asked: readonly string[];
    /** The author's files of tests. One that is asked for has its tests inside it. */
    readonly tests: readonly string[];
    /** It starts from the step before, even where that changed nothing. */
    readonly goesOn?: boolean;
    /** Its answer has more than its text asks for, so work that differs from it may be right. */
    readonly isLoose?: boolean;
  };
  readonly withheld?: Withheld;
  /** The annotated tag that the title and prose come from. */
  readonly summaryTag?: string;
  /** Set where only its title has been read so far, as `Selected.readWhole` explains. This reads the rest. */
  readonly readMatter?: () => Promise<StepMatter>;
}

export type StepMatter = Partial<Omit<Step, 'readMatter'>> & Pick<Step, 'before' | 'after'>;

export interface Outline {
  readonly structure: Structure;
  readonly from: string | null;
  readonly to: string;
  readonly steps: readonly Step[];
  /** Where the history bends its convention, in words for the reader. */
  readonly notes: readonly Words[];
  /** Why this structure, as "since …" or "as you asked". */
  readonly reason: Words;
  /** Whether it follows something that an author did to teach. */
  readonly isAuthored: boolean;
  /** Whether the address named it. */
  readonly isAsked: boolean;
  /** Other structures that the history has the makings of. */
  readonly alternatives: readonly Structure[];
  /** What its teacher chose, for a lesson that was given to a class. */
  readonly answers?: Answers;
  readonly credits?: Credits;
  /** Its repository's name, by which a text's addresses on a forge are told from other projects'. */
  readonly repository?: string;
  /** How a version range was read, when one narrows the outline. */
  readonly narrowed?: Words;
  /** The commits that a narrowed outline runs through, as revisions. */
  readonly span?: { readonly from: string; readonly to: string };
  /** Mistakes in a guide, each with its file and line. */
  readonly faults?: readonly Words[];
  /** The branches besides `to` that it is read from: commit ids by name. */
  readonly branches?: Readonly<Record<string, string>>;
  /** The branch that a course of branches ends on. */
  readonly lastBranch?: string;
  /** What a guide says ahead of its first chapter, or the README of a course of branches. */
  readonly preface?: { readonly text: string; readonly tree: string; readonly path: string };
  /** For a course that has translations: the language being read, and all that it has, as tags like `pt-BR`. */
  readonly languages?: { readonly shown: string; readonly all: readonly string[] };
}

/** What a convention's reader returns. */
export type FoundSteps = Pick<
  Outline,
  | 'steps'
  | 'notes'
  | 'credits'
  | 'narrowed'
  | 'span'
  | 'faults'
  | 'branches'
  | 'lastBranch'
  | 'preface'
  | 'languages'
>;

/** By the first and the last step in it, and how deep the last lies. */
function sectionId(steps: readonly Step[]): string {
  let first = steps[0];
  let last = steps.at(-1);
  let depth = 1;
  while (first?.steps[0]) first = first.steps[0];
  for (; last && last.steps.length > 0; depth++) last = last.steps.at(-1);
  return `${first?.id}..${last?.id}/${depth}`;
}

/** A section with no commit of its own, around one or more steps. */
export function sectionOf(steps: readonly Step[], title: string, prose = ''): Step {
  const { commit = '', author = '', authored = 0, after = '' } = steps.at(-1) ?? {};
  return {
    id: sectionId(steps),
    commit,
    title,
    prose,
    author,
    authored,
    before: steps[0]?.before ?? after,
    after,
    steps,
  };
}

export interface NumberedStep extends Step {
  /** Its position, such as "2.3". */
  readonly number: string;
  /** The author's number where there is one. Empty for a step that they left unnumbered. */
  readonly shownNumber: string;
  /** Whether it reads "Part 7: Trees", to match neighbours that have no title but "Part 6". */
  readonly isNamedInFull?: boolean;
  /** An exercise that shares no code with the step before it. */
  readonly startsAfresh?: boolean;
}

function goesOn({ before, exercise }: Step, previous: Step | undefined): boolean {
  if (previous?.after !== before) return false;
  // Two exercises that have no answers may well start from the same empty file.
  return Boolean(exercise?.goesOn) || previous.before !== before;
}

/** Every step in reading order, a section ahead of its steps. No two share an id. */
export function numberSteps(steps: readonly Step[]): NumberedStep[] {
  const numbered: NumberedStep[] = [];
  const uses = new Map<string, number>();
  let previous: Step | undefined;
  const visit = (siblings: readonly Step[], section?: NumberedStep): void => {
    const within = (prefix: string | undefined, index: number): string =>
      prefix ? `${prefix}.${index + 1}` : `${index + 1}`;
    // A number of ours among the author's would be taken for one of theirs.
    const isOursToNumber =
      section?.shownNumber !== '' && !siblings.some(({ numbering }) => numbering?.label);
    const isNamedInFull = siblings.some(({ numbering }) => numbering?.label && !numbering.rest);
    for (const [index, step] of siblings.entries()) {
      const used = uses.get(step.id) ?? 0;
      uses.set(step.id, used + 1);
      const entry = {
        ...step,
        isNamedInFull,
        startsAfresh: step.exercise && !goesOn(step, previous),
        id: used > 0 ? `${step.id}#${used}` : step.id,
        number: within(section?.number, index),
        shownNumber: isOursToNumber
          ? within(section?.shownNumber, index)
          : (step.numbering?.label ?? ''),
      };
      numbered.push(entry);
      if (step.steps.length === 0) previous = step;
      visit(step.steps, entry);
    }
  };
  visit(steps);
  return numbered;
}

/** Whether its steps are put together from branches, folders or a text, and so are not one history. */
export function isCourse(structure: Structure): boolean {
  return structure === 'branches' || structure === 'guide' || isOfOneCommit(structure);
}

/** Whether its lessons all lie side by side in the last commit, so that their trees are made up. */
export function isOfOneCommit(structure: Structure): boolean {
  return structure === 'folders' || structure === 'exercises' || structure === 'text';
}

/** Whether its lessons mostly stand alone, so that one is no change to the one before. */
export function isSet({ structure, steps }: Pick<Outline, 'structure' | 'steps'>): boolean {
  if (structure === 'exercises' || structure === 'text') return true;
  const [, ...later] = numberSteps(steps).filter((step) => step.steps.length === 0);
  // A growing program may have an aside, or begin again halfway.
  const lessons = later.filter(({ finishesTemplate }) => !finishesTemplate);
  return lessons.filter(({ startsAfresh }) => startsAfresh).length * 2 > lessons.length;
}

/** Whether its diff is an answer, which waits behind Show the solution. */
export function hidesChanges({ isSolution, isTask, exercise, before, after }: Step): boolean {
  return Boolean(isSolution || isTask || (exercise?.asked.length && before !== after));
}

/** False for a file that holds the step's prose, or is only a blank for the learner to fill. */
export function showsAsDiff({ proseFiles = [], withheld }: Step, path: string): boolean {
  const isProse = proseFiles.some((each) =>
    each.endsWith('/') ? path.startsWith(each) : path === each,
  );
  return !isProse && !withheld?.asked.includes(path);
}

export function countSteps(steps: readonly Step[]): number {
  return steps.reduce((sum, step) => sum + 1 + countSteps(step.steps), 0);
}
