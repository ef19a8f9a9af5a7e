// The library for tests is a runtime of its own, so it reaches the worker only through this.
import type { Place, TestOutcome } from '../../protocol.ts';
import type { Loader } from '../modules/loader.ts';
import type { Loop } from '../node/loop.ts';

export interface TestHost {
  loop: Loop;
  loader: Loader;
  format(...values: unknown[]): string;
  /** An exercise's tests are often skipped until the learner gets to them. */
  runsSkipped: boolean;
  cwd(): string;
  isFile(file: string): boolean;
  /** The line of the step's files that is running. */
  here(): Place;
  report(outcome: TestOutcome): void;
  /** Guards against an endless loop, which only the runner outside can end. */
  watch(limit: number, failure: TestOutcome): void;
  unwatch(): void;
  /** Whether an earlier attempt was ended in this test, which has then been reported. */
  wasStuck(name: string): boolean;
  /** How a test that threw this comes out. It ends the run instead, if that needs what a browser lacks. */
  explain(error: unknown): Omit<TestOutcome, 'name'>;
  /** Leaves the test, which needs a part of its framework that is not here. */
  refuse(need: string): never;
  placeOf(error: unknown): Place;
  /** The file of tests. */
  path: string;
  /** Whether the project's configuration sets an option to true. */
  isSet(option: string): boolean;
}

export interface Framework {
  /** Whether the file has declared any test or group. */
  isUsed(): boolean;
  /** Fails the running test with an error that nothing caught. False if none is running. */
  interrupt(error: unknown): boolean;
  /** Runs all that has not run yet. */
  finish(): Promise<void>;
}
