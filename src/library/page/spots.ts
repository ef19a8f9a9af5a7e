// The step at which each learner stopped in a tutorial.
import { readStored, removeStored, writeStored } from './local.ts';

export interface Spot {
  /** The step's id, by which it is found in a later edition. */
  step: string;
  /** Its fragment of the address, at the time. */
  hash: string;
  /** Whether they were in Do it myself, and so must not come back to the answer. */
  isAtDesk: boolean;
}

const keyOf = (tutorial: string): string => `spots.${tutorial}`;
const spotsIn = (tutorial: string): Record<string, Spot> => readStored(keyOf(tutorial), {});

export function readSpot(tutorial: string, learner: string): Spot | undefined {
  return spotsIn(tutorial)[learner];
}

export function writeSpot(tutorial: string, learner: string, spot: Spot): void {
  writeStored(keyOf(tutorial), { ...spotsIn(tutorial), [learner]: spot });
}

export function forgetSpots(tutorial: string): void {
  removeStored(keyOf(tutorial));
}
