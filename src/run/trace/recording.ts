// A recorded run, in one format for every language: a list of moments, each with what has changed
// since the one before.
import type { Command } from '../python/turtle/commands.ts';

export const MOST_MOMENTS = 10_000;
/** Only the innermost calls have their variables watched. */
export const MOST_CALLS_WATCHED = 8;

/** A call of a function, or the top level of a file. It is listed again if its caller changes. */
export interface RecordedCall {
  id: number;
  /** Empty for the top level of a file. */
  name: string;
  path: string;
  line: number;
  /** Ids: of the call that waits for this one, and of its file's top level. Zero for none. */
  caller: number;
  file: number;
}

/** `text` is null once it is gone. Variables that hold the very same list or object have one `identity`. */
export type Assignment = [call: number, name: string, text: string | null, identity: number];

export interface Printed {
  text: string;
  kind: 'printed' | 'error' | 'typed';
}

export const MOMENT_KINDS = ['line', 'return', 'yield', 'error', 'input', 'end'] as const;

export interface Moment {
  /** At a `line`, that line has not run yet. At an `input`, the program waits for an answer. */
  kind: (typeof MOMENT_KINDS)[number];
  call: number;
  line: number;
  /** What is returned, yielded or thrown. Empty where a function returns nothing. */
  value?: string;
  calls?: RecordedCall[];
  assigned?: Assignment[];
  output?: Printed[];
  drawn?: Command[];
}

export interface Recording {
  moments: Moment[];
  /** The run went on after the last of them. */
  isCut: boolean;
  /** It was cut because so many calls were in progress. */
  isTooDeep?: boolean;
  /** How many moments the whole run had, if it was followed to its end. */
  total?: number;
}
