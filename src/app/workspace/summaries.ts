import type { NamedRef } from '../../git/refs.ts';
import type { RefSummary } from '../../outline/ref-summary.ts';
import { runJob } from '../engine-client/engine-client.ts';
import type { OpenRepository } from './open-tutorial.ts';

/** Counts what each ref holds, one at a time so that reading goes first. Stops quietly. */
export async function summariseRefs(
  session: OpenRepository['session'],
  { refs, from, signal }: { refs: readonly NamedRef[]; from: string; signal: AbortSignal },
  found: (ref: NamedRef, summary: RefSummary | null) => void,
): Promise<void> {
  for (const ref of refs) {
    const range = { from, to: ref.revision };
    const summary = await runJob((port) => session.summarise(range, port), signal).catch(
      () => null,
    );
    if (signal.aborted) return;
    found(ref, summary);
  }
}
