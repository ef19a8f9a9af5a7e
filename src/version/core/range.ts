import { intersect, type Intervals } from './intervals.ts';

export const SYNTAXES = ['cargo', 'npm', 'hex', 'composer', 'go'] as const;
export type Syntax = (typeof SYNTAXES)[number];

/**
 * What a clause or a whole range admits. A syntax's pre-release rule is worked into intervals of its
 * own while parsing, so And, Or and Compact are plain set operations that cannot lose it.
 */
export interface Admitted {
  /** For releases, and for pre-releases when they are allowed. */
  readonly bounds: Intervals;
  /** For pre-releases under the syntax's rule. */
  readonly gated: Intervals;
  /** For Composer's `dev-<name>`, which no bound on numbers admits. */
  readonly branches: Intervals;
}

export interface Range extends Admitted {
  readonly syntax: Syntax;
}

export function admit(bounds: Intervals, gated = bounds, branches: Intervals = []): Admitted {
  return { bounds, gated, branches };
}

export function combine(
  all: readonly Admitted[],
  operation: (sets: Intervals[]) => Intervals,
): Admitted {
  const combined = (key: keyof Admitted): Intervals => operation(all.map((each) => each[key]));
  return admit(combined('bounds'), combined('gated'), combined('branches'));
}

export const allOf = (all: readonly Admitted[]): Admitted => combine(all, intersect);
export const anyOf = (all: readonly Admitted[]): Admitted => combine(all, (sets) => sets.flat());
