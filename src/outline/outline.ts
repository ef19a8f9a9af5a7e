export const STRUCTURES = ['merges', 'markers', 'flat'] as const;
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
}

export interface Outline {
  readonly structure: Structure;
  readonly from: string | null;
  readonly to: string;
  readonly steps: readonly Step[];
  /** Where the history bends its convention, in words for the reader. */
  readonly notes: readonly string[];
}

/** What a convention's reader returns. */
export type Reading = Pick<Outline, 'steps' | 'notes'>;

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
