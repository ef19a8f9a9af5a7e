import { LIMITS } from '../base/limits.ts';
import type { History } from '../git/history.ts';
import type { Commit } from '../git/objects.ts';
import { message, type Message } from '../messages/messages.ts';
import { claimInOrder } from './flat.ts';
import { isPlainMerge, stepOf } from './message.ts';
import { countSteps, type FoundSteps, type Step } from './outline.ts';

/**
 * Reads merges as sections that hold the commits they brought in. A line of first parents is claimed
 * whole before its merges are opened, oldest first, so each commit lands in the first section that
 * reaches it and in no other.
 */
export class LineReader {
  readonly notes: Message[] = [];
  readonly #history: History;
  readonly #claimed = new Set<string>();

  constructor(history: History) {
    this.#history = history;
  }

  /** The unclaimed commits up to `tip`, as steps that will lie `depth` sections deep. */
  read(tip: string, depth: number): Step[] {
    const history = this.#history;
    if (depth === LIMITS.sectionDepth) {
      const commits = claimInOrder(history, tip, this.#claimed);
      if (commits.some(({ parents }) => parents.length > 1)) {
        this.notes[0] = message('Merges nested more than {depth} deep are shown as plain steps.', {
          depth,
        });
      }
      return commits.map((commit) => stepOf(history, commit));
    }
    const line: Commit[] = [];
    let commit = history.commits.get(tip);
    while (commit && !this.#claimed.has(commit.id)) {
      this.#claimed.add(commit.id);
      line.push(commit);
      commit = history.commits.get(commit.parents[0] ?? '');
    }
    return line.reverse().map((each) => {
      const broughtIn = each.parents.slice(1).flatMap((parent) => this.read(parent, depth + 1));
      return stepOf(history, each, broughtIn);
    });
  }
}

/** `depth` leaves room for sections that the caller will put around these steps. */
export function readMerges(history: History, depth = 0): FoundSteps {
  const reader = new LineReader(history);
  return { steps: reader.read(history.to, depth), notes: reader.notes };
}

/** A merge that only wraps the commits below it, as Dendrify makes them, under a title of the author's. */
function isWrittenSection({ commits }: History, step: Step): boolean {
  const side = commits.get(commits.get(step.commit)?.parents[1] ?? '');
  return (
    side?.tree === step.after && step.steps[0]?.before === step.before && !isPlainMerge(step.title)
  );
}

/** How many sections an author wrote; 0 unless they shape the history. */
export function countWrittenSections(history: History): number {
  const sections = readMerges(history).steps.filter(({ steps }) => steps.length > 0);
  const written = sections.filter((section) => isWrittenSection(history, section));
  const covered = countSteps(written);
  // One merge around one commit is no section.
  const isShaped =
    covered > 2 && covered * 3 >= history.commits.size && written.length * 5 >= sections.length * 4;
  return isShaped ? written.length : 0;
}
