// Everyone's answer to one step, with those that went wrong in the same way together.
import { say } from '../../messages/messages.ts';
import type { Verdict } from '../check/verdict.ts';
import type { Cell, Column } from './sheet.ts';
import { standingOf, type Standing, type VerdictOf } from './standing.ts';

export interface LikeAnswers {
  /** What they have in common, which no other group has. */
  likeness: string;
  standing: Standing;
  /** The verdict on the first answer of the group. */
  verdict?: Verdict;
  /** Each is the learners who wrote the very same code. */
  answers: Cell[][];
  learners: number;
}

const ORDER: Standing[] = ['failed', 'unsure', 'unchecked', 'passed', 'not-begun'];

/** Two learners who misspell a name differently, on different lines, have made one mistake. */
function kindOfError(text: string): string {
  return text.replace(/'[^']*'|"[^"]*"|\d+|[\w$]+(?= is not )/g, '').replace(/\. Did you .*/s, '');
}

function likeness(standing: Standing, verdict: Verdict | undefined): string {
  if (!verdict || standing === 'passed') return standing;
  const { summary, troubles = [], tests = [] } = verdict;
  const errors = troubles.slice(0, 1).map(({ message }) => kindOfError(say(message)));
  return JSON.stringify([standing, summary, errors, tests.map(({ name }) => name)]);
}

/** Failures come first, and the commonest of them first. */
export function likeAnswers({ cells }: Column, verdictOf: VerdictOf): LikeAnswers[] {
  const groups = new Map<string, LikeAnswers & { byCode: Map<string, Cell[]> }>();
  for (const cell of cells) {
    const standing = standingOf(cell, verdictOf);
    const verdict = verdictOf(cell);
    const name = likeness(standing, verdict);
    const group = groups.get(name) ?? {
      likeness: name,
      standing,
      verdict,
      answers: [],
      learners: 0,
      byCode: new Map<string, Cell[]>(),
    };
    groups.set(name, group);
    const code = cell.answer || JSON.stringify(cell.tried?.edits ?? {});
    const same = group.byCode.get(code) ?? [];
    if (same.length === 0) group.answers.push(same);
    group.byCode.set(code, same);
    same.push(cell);
    group.learners++;
  }
  return [...groups.values()].sort(
    (a, b) => ORDER.indexOf(a.standing) - ORDER.indexOf(b.standing) || b.learners - a.learners,
  );
}
