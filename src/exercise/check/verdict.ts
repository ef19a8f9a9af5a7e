import { message, type Words } from '../../messages/messages.ts';
import type { Replay } from '../../run/page/visit/actions.ts';
import type { InputLine, Place, TestOutcome } from '../../run/protocol.ts';
import type { Trouble } from '../transcript.ts';

/** What one side made of a trial. */
export interface Shown {
  text: Words;
  /** A drawing, as a `data:` address. */
  picture?: string;
}

/** What runs a failing trial again: lines to type, and maybe a call to add to the file's end. */
export interface Trial {
  path: string;
  input: InputLine[];
  addition?: string;
  /** Text that it prints, and should not. */
  unwanted?: string;
  /** For a page. */
  replay?: Replay;
}

export interface TestInFile extends TestOutcome {
  /** The file of tests that it is in. */
  file?: string;
}

/**
 * `passed` has to be earned, and `failed` comes with something that the learner can see and repeat.
 * `unsure` is neither: it says what was tried, and ticks nothing.
 */
export interface Verdict {
  outcome: 'passed' | 'failed' | 'unsure';
  summary: Words;
  troubles?: Trouble[];
  /** Those that failed. */
  tests?: TestInFile[];
  /** The first of them, also where an error is shown in their place. */
  failedTest?: TestInFile;
  /** Set on an `unsure` where the tests pass, but are too weak to vouch for the work. */
  passesTests?: boolean;
  evidence?: { yours: Shown; authors?: Shown };
  again?: Trial;
  /** Where in the learner's code the failure most likely begins. */
  place?: Place;
  /** The author's own, for a check that they wrote. */
  hint?: string;
}

export const CANNOT_RUN: Verdict = {
  outcome: 'unsure',
  summary: message('This exercise cannot be run here. Result says how to run it at home.'),
};

export const UNTOUCHED: Verdict = {
  outcome: 'failed',
  summary: message('Your code is still as it was before this step.'),
};

export const NOTHING_TO_TRY: Verdict = {
  outcome: 'unsure',
  summary: message(
    'This step changes nothing that can be tried here, and your code is not the author’s. It may well be right, so compare it with the solution.',
  ),
};

export const PARTLY_TRIED: Verdict = {
  outcome: 'unsure',
  summary: message(
    'All that was tried went right, but a part of this step could not be tried. Compare your code with the solution.',
  ),
};
