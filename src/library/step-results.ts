// What Check all steps found out about a draft's steps. What a result is made of is the editor's business.
import { entries, put, remove, startingWith } from './database.ts';
import { FORMAT } from './format.ts';

/** A draft's key: a repository's id, and the range's `to` and `from`. */
type Draft = readonly [repository: string, to: string, from: string];

/** By step. One that a later version stored is left out, since it can be found out again. */
export async function readStepResults<Result>(draft: Draft): Promise<Record<string, Result>> {
  const stored = await entries<string[], { format: number; result: Result }>('results', ...draft);
  const readable = stored.filter(([, { format }]) => format <= FORMAT);
  return Object.fromEntries(readable.map(([key, { result }]) => [key.at(-1), result]));
}

export function writeStepResult(draft: Draft, step: string, result: unknown): Promise<void> {
  return put('results', [[...draft, step], { format: FORMAT, result }]);
}

/** Those of one draft, or of all a repository's. */
export function deleteStepResults(of: Draft | readonly [repository: string]): Promise<void> {
  return remove('results', startingWith(...of));
}
