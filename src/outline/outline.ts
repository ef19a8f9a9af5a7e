export const STRUCTURES = ['merges', 'markers', 'tags', 'subjects', 'releases', 'flat'] as const;
export type Structure = (typeof STRUCTURES)[number];

/** A section is a step with steps inside. */
export interface Step {
  /** A section that has no commit of its own carries that of its last step. */
  readonly commit: string;
  readonly title: string;
  /** Markdown, with any trailers. */
  readonly prose: string;
  readonly author: string;
  readonly authored: number;
  /** Tree ids. */
  readonly before: string;
  readonly after: string;
  readonly steps: readonly Step[];
  /** Files, or folders with a slash, that hold the prose and so are not shown as a diff. */
  readonly proseFiles?: readonly string[];
  /** Hidden until the reader asks for it. */
  readonly isSolution?: boolean;
  /** The annotated tag that the title and prose come from. */
  readonly summaryTag?: string;
}

export interface Outline {
  readonly structure: Structure;
  readonly from: string | null;
  readonly to: string;
  readonly steps: readonly Step[];
  /** Where the history bends its convention, in words for the reader. */
  readonly notes: readonly string[];
  /** Why this structure, as "since …" or "as you asked". */
  readonly reason: string;
  /** Other structures that the history has the makings of. */
  readonly alternatives: readonly Structure[];
  /** How a version range was read, when one narrows the outline. */
  readonly narrowed?: string;
}

/** What a convention's reader returns. */
export type FoundSteps = Pick<Outline, 'steps' | 'notes' | 'narrowed'>;

/** A section with no commit of its own, around one or more steps. */
export function sectionOf(steps: readonly Step[], title: string, prose = ''): Step {
  const { commit = '', author = '', authored = 0, after = '' } = steps.at(-1) ?? {};
  return {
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
  /** Such as "2.3". */
  readonly number: string;
}

/** Every step in reading order, a section ahead of its steps. */
export function numberSteps(steps: readonly Step[]): NumberedStep[] {
  const numbered: NumberedStep[] = [];
  const visit = (siblings: readonly Step[], prefix: string): void =>
    siblings.forEach((step, index) => {
      numbered.push({ ...step, number: `${prefix}${index + 1}` });
      visit(step.steps, `${prefix}${index + 1}.`);
    });
  visit(steps, '');
  return numbered;
}

export function countSteps(steps: readonly Step[]): number {
  return steps.reduce((sum, step) => sum + 1 + countSteps(step.steps), 0);
}
