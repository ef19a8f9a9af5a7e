import { checkLimit } from '../base/limits.ts';
import type { History } from '../git/history.ts';
import { message } from '../messages/messages.ts';
import { readMerges } from './merges.ts';
import { splitMessage } from './message.ts';
import { sectionOf, type FoundSteps, type Step } from './outline.ts';

export const OPEN = '<s>';
export const CLOSE = '</s>';

export interface Markers {
  /** How many sections begin with this commit. */
  opens: number;
  /** Whether this commit ends a section, and is its heading. */
  closes: boolean;
  rest: string;
}

export function parseMarkers(message: string): Markers {
  if (message.startsWith(CLOSE))
    return { opens: 0, closes: true, rest: message.slice(CLOSE.length) };
  let opens = 0;
  while (message.startsWith(OPEN, opens * OPEN.length)) opens++;
  return { opens, closes: false, rest: message.slice(opens * OPEN.length) };
}

/**
 * Whether the main line uses the markers. A title such as "<s>old</s> new" is only crossed out, and
 * one such as "<s>earch is slow" may be chance, so it takes a closing marker too, or a doubled one.
 */
export function hasMarkers({ commits, to }: History): boolean {
  let hasOpened = false;
  let hasClosed = false;
  for (let commit = commits.get(to); commit; commit = commits.get(commit.parents[0] ?? '')) {
    const { opens, closes } = parseMarkers(commit.message);
    if (opens > 0 && splitMessage(commit.message).title.includes(CLOSE)) continue;
    hasOpened ||= opens > 0;
    hasClosed ||= closes;
    if (opens > 1 || (hasOpened && hasClosed)) return true;
  }
  return false;
}

/** Groups the main line by `<s>` and `</s>`. A merge on it stays a section. */
export function readMarkers(history: History): FoundSteps {
  const mainLine = readMerges(history);
  const notes = [...mainLine.notes];
  const outer: Step[][] = [];
  let current: Step[] = [];
  const close = (heading: Step): void => {
    const steps = [...current, ...heading.steps];
    current = outer.pop() ?? [];
    current.push({ ...heading, before: steps[0]?.before ?? heading.before, steps });
  };

  for (const marked of mainLine.steps) {
    const { opens, closes, rest } = parseMarkers(marked.title);
    const step = { ...marked, ...splitMessage(`${rest}\n${marked.prose}`) };
    checkLimit('sectionDepth', outer.length + opens + depthOf(step));
    for (let count = 0; count < opens; count++) {
      outer.push(current);
      current = [];
    }
    if (closes && outer.length > 0) {
      close(step);
    } else {
      if (closes)
        notes.push(
          message('“{title}” closes a section that was never opened.', { title: step.title }),
        );
      current.push(step);
    }
  }
  while (outer.length > 0) {
    const title = current[0]?.title ?? '';
    notes.push(
      message('The section that begins with “{title}” is never closed with {close}.', {
        title,
        close: CLOSE,
      }),
    );
    close({ ...sectionOf(current, title), steps: [] });
  }
  return { steps: current, notes };
}

function depthOf({ steps }: Step): number {
  return steps.reduce((deepest, step) => Math.max(deepest, depthOf(step) + 1), 0);
}
