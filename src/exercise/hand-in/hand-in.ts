// A learner's work on one or more lessons, as plain data. docs/reference/formats.md describes the file.
import type { KnownStep } from '../../library/register.ts';
import type { Edits, Mode } from '../../library/work.ts';

export interface HandedInStep {
  /** Empty in a hand-in of format 1 or 2, which has only the title. */
  id: string;
  title: string;
  /** The number that is shown beside the title. */
  label?: string;
  mode: Mode;
  /** The learner's changes to the step's starting files. Empty if they only looked at the solution. */
  edits: Edits;
  /** The learner's own code from the steps before, as `Checker` takes it. */
  earlier: Edits | null;
  /** What Check said on the learner's device. */
  isPassed: boolean;
  /** The learner asked for the solution before this code had passed. */
  sawSolution: boolean;
  /** The learner typed here after the answer had been shown some other way. */
  sawElsewhere?: boolean;
  /** In milliseconds since 1970. */
  saved: number;
  /** Set where the learner's lesson no longer had this step. */
  isSetAside?: boolean;
}

export interface HandedInLesson {
  /** Empty in a hand-in of format 1 or 2. */
  tutorial: string;
  /** The register that gave the steps their ids. */
  register: string;
  title: string;
  /** The parts of an address that opens the lesson, where it has one that works elsewhere. */
  address?: Record<string, string>;
  /** The ids of the steps that are ticked off. */
  ticks: string[];
  /**
   * The ids of steps whose answers were shown without the learner asking, whether or not they began
   * them.
   */
  shown?: string[];
  /** A step can be here twice, once in each mode. */
  steps: HandedInStep[];
  /** Lets the steps be matched on a device that gave them other ids. */
  known?: KnownStep[];
}

export interface HandIn {
  /** The id is empty in a hand-in of format 1 or 2, and the name where none was given. */
  learner: { id: string; name: string };
  /** In milliseconds since 1970. */
  made: number;
  /** The title of the class or the lesson. */
  title?: string;
  lessons: HandedInLesson[];
}

/**
 * Points at the edition's blob, whose `work` is the `HandIn`. Refs come first in a bundle, so its
 * first lines show that it is a hand-in.
 */
export const HAND_IN_REF = 'refs/treering/hand-in';
