// What the frame and Python's worker say to each other.
import type { RunEvent, RunRequest } from '../protocol.ts';
import type { Command, Gesture } from './turtle/commands.ts';

export type ToWorker =
  /** Imports these while there is nothing else to do. */
  | { kind: 'warm'; modules: string[] }
  | { kind: 'run'; request: RunRequest }
  | { kind: 'answer'; line: string | null }
  | { kind: 'gesture'; gesture: Gesture };

export type FromWorker =
  | RunEvent
  | { kind: 'draw'; commands: Command[] }
  /** The run may have changed what cannot be put back, so this worker is not to be used again. */
  | { kind: 'spoiled' }
  /** The program has got going, with these modules of the library. */
  | { kind: 'imported'; modules: string[] };
