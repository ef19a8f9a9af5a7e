import { TreeringError } from '../../base/errors.ts';
import type { Patch } from '../../diff/merge-tree.ts';
import { message, type Message } from '../../messages/messages.ts';

/**
 * A step being edited. A section has steps and no patches. Any other step has the patches that it
 * makes, in order; its trees follow from replaying them, so moving a step never changes the step.
 */
export interface DraftStep {
  /** Identifies the step. No edit changes it, since learners' work depends on it. See `keys.ts`. */
  readonly key: string;
  readonly title: string;
  readonly prose: string;
  /** The commit whose author, dates and message it keeps; null for a step that was added. */
  readonly source: string | null;
  /** Whether the title and prose take the place of the source's message. */
  readonly isReworded: boolean;
  readonly summaryTag?: string;
  readonly patches: readonly Patch[];
  readonly steps: readonly DraftStep[];
  /** The commits of the steps that were squashed into it. */
  readonly squashedSources?: readonly string[];
  /** When the step was added, in milliseconds since 1970, so that every save gives it the same date. */
  readonly created?: number;
  /** Whether its title and prose are still as they were read. */
  readonly hasSourceWords?: boolean;
  /** This step holds what its section's own commit changed, and is saved back into that commit. */
  readonly isSectionsOwn?: boolean;
  readonly asRead?: AsRead;
}

/** An author's number, such as 2, 2.3 or 2c. `part` is 0 for a chapter itself. */
export interface Position {
  readonly chapter: number;
  readonly part: number;
}

/** Where a step stood in the source. */
export interface AsRead {
  /** Its last commit. */
  readonly endsAt: string;
  /** Whether it stands for several commits, so that its last one's message does not describe it. */
  readonly isGathered?: boolean;
  /** The tag that made it a section. */
  readonly tag?: string;
  /** The author's number for the step. `among` has that and its neighbours' numbers, in order. */
  readonly number?: Position & { readonly depth: number; readonly among: readonly Position[] };
  /** For a top-level step: the commit before it, and a digest that shows whether it has been edited. */
  readonly whole?: { readonly follows: string | null; readonly digest: string };
}

/** The ways of writing a tutorial that a draft can be saved back in. */
export type Convention =
  | 'markers'
  | 'merges'
  | 'flat'
  | 'gitorial'
  | 'tortilla'
  | 'numbered'
  | 'tags'
  | 'releases'
  | 'branches';

export interface Draft {
  /** Absent for folders and guides. */
  readonly convention?: Convention;
  /** Each step stands alone: it starts from `baseTree`, and not from the step before. See `from-set.ts`. */
  readonly isSet?: boolean;
  /** The commit that the steps start from, and its tree. */
  readonly base: string | null;
  readonly baseTree: string;
  /** The last commit of the source branch that the draft has taken in. */
  readonly sourceTip: string;
  /** The files that the source's steps end in, where they are not simply the tip's. */
  readonly sourceTree?: string;
  /** The ids of the flags that the author has dismissed. */
  readonly acceptedFlags?: readonly string[];
  readonly steps: readonly DraftStep[];
}

export type Steps = readonly DraftStep[];

/** In place of a key: the step that a split adds. */
export const NEW_STEP = 'new step';
/** In place of a key: how the draft's last files differ from the source's. */
export const FINAL = 'final files';

/** Begins the title of a step for what a section's own commit changed. */
export const FINISH = 'Finish';

export function newStep(fields: Partial<DraftStep> & { title: string }): DraftStep {
  const key = crypto.getRandomValues(new BigUint64Array(1))[0]?.toString(36) ?? '';
  const blank = { prose: '', source: null, isReworded: true, patches: [], steps: [] };
  return { key, created: Date.now(), ...blank, ...fields };
}

/** Every step in reading order, a section ahead of its steps. */
export function allSteps(steps: Steps): DraftStep[] {
  return steps.flatMap((step) => [step, ...allSteps(step.steps)]);
}

/** The steps that are no sections, in the order in which they are made. */
export function leaves(steps: Steps): DraftStep[] {
  return allSteps(steps).filter((step) => step.steps.length === 0);
}

/** The commits whose changes or words a step holds. */
export function sourcesOf({ source, squashedSources = [] }: DraftStep): string[] {
  return source ? [...squashedSources, source] : [...squashedSources];
}

export function refuse(cause: Message, hint = message('Nothing was changed.')): never {
  throw new TreeringError('cannot-rewrite', cause, hint);
}

export function findStep(steps: Steps, key: string): DraftStep {
  const found = allSteps(steps).find((step) => step.key === key);
  if (!found) refuse(message('That step is no longer there.'));
  return found;
}

/** The section that holds a step, or null at the top level, and the steps beside it. */
export function placeOf(
  steps: Steps,
  key: string,
): { parent: DraftStep | null; siblings: Steps; index: number } {
  const parent =
    allSteps(steps).find((step) => step.steps.some((inner) => inner.key === key)) ?? null;
  const siblings = parent?.steps ?? steps;
  return { parent, siblings, index: siblings.indexOf(findStep(steps, key)) };
}

/**
 * Replaces each step, innermost first, by whatever `change` returns. A section that is left with no
 * steps goes too, unless it has prose, which then stands as a step of its own.
 */
export function mapSteps(
  steps: Steps,
  change: (step: DraftStep) => DraftStep | Steps,
): DraftStep[] {
  return steps.flatMap((step) => {
    const inner = mapSteps(step.steps, change);
    if (step.steps.length > 0 && inner.length === 0 && !step.prose) return [];
    return change(step.steps.length > 0 ? { ...step, steps: inner } : step);
  });
}

export function updateStep(
  steps: Steps,
  key: string,
  change: (step: DraftStep) => DraftStep | Steps,
): DraftStep[] {
  return mapSteps(steps, (step) => (step.key === key ? change(step) : step));
}

export function quoted({ title }: { title: string }): Message {
  const short = title.length > 40 ? `${title.slice(0, 39)}…` : title;
  return message('“{title}”', { title: short || message('Untitled step') });
}
