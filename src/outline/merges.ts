import { LIMITS } from '../base/limits.ts';
import type { History } from '../git/history.ts';
import type { Commit } from '../git/objects.ts';
import { claimInOrder } from './flat.ts';
import { stepOf } from './message.ts';
import type { Reading, Step } from './outline.ts';

/**
 * A merge is a section that holds the commits it brought in. A line of first parents is claimed
 * whole before its merges are opened, oldest first, so each commit lands in the first section that
 * reaches it and in no other.
 */
export function readMerges(history: History): Reading {
  const claimed = new Set<string>();
  let flattened = false;

  const readLine = (tip: string, depth: number): Step[] => {
    if (depth === LIMITS.sectionDepth) {
      const commits = claimInOrder(history, tip, claimed);
      flattened ||= commits.some(({ parents }) => parents.length > 1);
      return commits.map((commit) => stepOf(history, commit));
    }
    const line: Commit[] = [];
    let commit = history.commits.get(tip);
    while (commit && !claimed.has(commit.id)) {
      claimed.add(commit.id);
      line.push(commit);
      commit = history.commits.get(commit.parents[0] ?? '');
    }
    return line.reverse().map((each) => {
      const broughtIn = each.parents.slice(1).flatMap((parent) => readLine(parent, depth + 1));
      return stepOf(history, each, broughtIn);
    });
  };

  const steps = readLine(history.to, 0);
  const note = `Merges nested more than ${LIMITS.sectionDepth} deep are shown as plain steps.`;
  return { steps, notes: flattened ? [note] : [] };
}
