import type { History } from '../git/history.ts';
import type { Commit } from '../git/objects.ts';
import { stepOf } from './message.ts';
import type { FoundSteps } from './outline.ts';

/**
 * The unclaimed commits up to `tip`, each after its parents and with a merged branch kept together.
 * They are added to `claimed`. It does not recurse, since histories are deeper than the stack.
 */
export function claimInOrder({ commits }: History, tip: string, claimed: Set<string>): Commit[] {
  const ordered: Commit[] = [];
  const stack: { commit: Commit; nextParent: number }[] = [];
  const enter = (id: string): void => {
    const commit = commits.get(id);
    if (!commit || claimed.has(id)) return;
    claimed.add(id);
    stack.push({ commit, nextParent: 0 });
  };
  enter(tip);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const parent = top.commit.parents[top.nextParent++];
    if (parent) {
      enter(parent);
    } else {
      ordered.push(top.commit);
      stack.pop();
    }
  }
  return ordered;
}

export function readFlat(history: History): FoundSteps {
  const commits = claimInOrder(history, history.to, new Set());
  return { steps: commits.map((commit) => stepOf(history, commit)), notes: [] };
}
