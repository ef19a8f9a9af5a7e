// Whether two outlines that carry no id are editions of one tutorial.
import { numberSteps, type NumberedStep } from '../outline.ts';
import type { Selected } from '../selection.ts';
import { changedLines } from './step-change.ts';

/** Past this many steps, only their commits are compared. */
const MOST_READ = 1000;

const isMost = (part: readonly unknown[], all: readonly unknown[]): boolean =>
  part.length * 2 > all.length;

/** True when most of the older one's steps say and add mostly what the newer one does. */
export async function isEditionOf(older: Selected, newer: Selected): Promise<boolean> {
  const [was, is] = [leavesOf(older), leavesOf(newer)];
  const commits = new Set(is.map(({ commit }) => commit));
  const kept = was.filter(({ commit }) => commits.has(commit));
  if (isMost(kept, was) || was.length + is.length > MOST_READ) return isMost(kept, was);

  const lines = new Set<string>();
  for (const step of is) for (const line of await linesOf(newer, step)) lines.add(line);
  const alike: NumberedStep[] = [];
  for (const step of was) {
    const own = await linesOf(older, step);
    const found = own.filter((line) => lines.has(line));
    if (isMost(found, own)) alike.push(step);
  }
  return isMost(alike, was);
}

function leavesOf({ outline }: Selected): NumberedStep[] {
  return numberSteps(outline.steps).filter(({ steps }) => steps.length === 0);
}

async function linesOf({ evidence }: Selected, step: NumberedStep): Promise<string[]> {
  const { gained } = await changedLines(evidence.objects, step);
  const added = [...gained].filter(([, times]) => times > 0).map(([line]) => line);
  return [step.title, ...step.prose.split('\n').filter(Boolean), ...added];
}
