// What the runner, in the sandbox's frame, and its worker say to each other.
import type { RunEvent, RunRequest, TestOutcome } from '../protocol.ts';

export const RUNTIME = {
  runner: 'javascript',
  node: 'javascript-node',
  typescript: 'javascript-typescript',
  jest: 'javascript-jest',
  vitest: 'javascript-vitest',
  jasmine: 'javascript-jasmine',
  chai: 'javascript-chai',
  dom: 'javascript-dom',
  testingLibrary: 'javascript-testing-library',
  reactTestingLibrary: 'javascript-testing-react',
};

export interface Answer {
  /** Null is the end of the input. */
  line: string | null;
  /** Milliseconds after the start. */
  at: number;
}

/**
 * A worker cannot block until a line is typed, and cannot be freed from an endless loop. In both
 * cases it is ended, and a new one runs the job again, in silence until it has caught up.
 */
export interface Job {
  request: RunRequest;
  /** The texts of the runtimes that only some programs need. */
  libraries: Record<string, string>;
  startedAt: number;
  answers: Answer[];
  /** The names of the tests that never gave way. */
  stuck: string[];
}

export type ToWorker = { kind: 'job'; job: Job } | { kind: 'answer'; line: string | null };

export type FromWorker =
  | RunEvent
  /** It can go on only by running again with one more answer. */
  | { kind: 'blocked' }
  /** Unless `unwatch` comes within `limit` milliseconds, the worker is stuck and `failure` holds. */
  | { kind: 'watch'; limit: number; failure: TestOutcome }
  | { kind: 'unwatch' };
