import type { Absorption } from './plan-absorb.ts';

/** The step that takes the most hunks of a fix, and so its prose. */
export function heirOf(plan: readonly Absorption[]): string | undefined {
  const shares = new Map<string, number>();
  for (const { to } of plan) {
    if (to) shares.set(to, (shares.get(to) ?? 0) + 1);
  }
  return [...shares].sort((a, b) => b[1] - a[1])[0]?.[0];
}
