// What a file of tests declares, whichever framework it is written for.
import { message } from '../../../messages/messages.ts';
import type { Place } from '../../protocol.ts';

export type Body = (this: unknown, ...values: unknown[]) => unknown;
export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

/** A test's function or a hook's. */
export interface Action {
  body: Body;
  timeout?: number;
  /** What it is called with. Without this, one that has a parameter is given `done`. */
  argumentsFor?: (test: Test | undefined) => unknown[];
  /** Vitest has no `done`, and a hook of its own may return a function that cleans up after it. */
  isOfVitest?: boolean;
}

interface Entry {
  title: string;
  parent?: Suite;
  isSkipped?: boolean;
  isOnly?: boolean;
}

export interface Test extends Entry {
  parent: Suite;
  place: Place;
  /** None for a test that is yet to be written. */
  action?: Action;
  shouldFail?: boolean;
}

export interface Suite extends Entry {
  /** Those that have yet to run. */
  children: (Suite | Test)[];
  hooks: Record<HookName, Action[]>;
  /** The `this` of Mocha and Jasmine. */
  shared: object;
  timeout?: number;
  /** Once its `beforeAll` hooks have run. */
  setUp?: { errors: unknown[]; cleanUps: Body[] };
}

/** Thrown to leave a test as skipped. */
export class Skip extends Error {}

export function newSuite(title: string, parent?: Suite): Suite {
  const hooks = { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] };
  return { title, parent, children: [], hooks, shared: Object.create(parent?.shared ?? {}) };
}

/** From the outermost inwards. */
export function suitesAround({ parent }: Entry): Suite[] {
  return parent ? [...suitesAround(parent), parent] : [];
}

export function fullName(test: Test): string {
  const titles = [...suitesAround(test), test].map(({ title }) => title);
  return titles.filter(Boolean).join(' › ') || 'A test with no name';
}

/** Gives a function that numbers each name that it has had before. */
export function uniqueNames(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  };
}

export const NEVER_ENDS = message('It never finished. Is a loop running for ever?');
