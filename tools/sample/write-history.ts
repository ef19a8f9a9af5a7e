import type { CommitObject } from 'isomorphic-git';
import { applyStep, type Snapshot } from './apply-step.ts';
import type { ObjectWriter } from './object-writer.ts';
import type { Step } from './read-outline.ts';

const AUTHOR = { name: 'Treering', email: 'sample@treering.invalid', timezoneOffset: 0 };
const FIRST_SECOND = Date.UTC(2026, 0, 5, 9) / 1000;
const SECONDS_APART = 15 * 60;

/** `main` makes each section a merge; `linear` puts markers around it instead. */
export type Shape = 'main' | 'linear';

/**
 * Commits the outline and returns each step's commit id, by step number. The shapes differ only
 * in parents and markers, so converting one gives the very commit ids of the other.
 *
 *     main             linear
 *     *   Section      * </s>Section
 *     |\               |
 *     | * Last         * Last
 *     | * First        * <s>First
 *     |/               |
 *     *   Before       * Before
 */
export async function writeHistory(
  writer: ObjectWriter,
  outline: Step[],
  shape: Shape,
): Promise<{ tip: string; commits: Map<string, string> }> {
  const commits = new Map<string, string>();
  let files: Snapshot = new Map();
  let tip = '';

  async function write(step: Step, opensSection: boolean): Promise<void> {
    const isSection = step.steps.length > 0;
    if (isSection && opensSection) {
      // Its first commit would open two sections, and one marker opens only one.
      throw new Error(`Sample section ${step.number} needs a plain step before it.`);
    }
    const before = tip;
    for (const [index, inner] of step.steps.entries()) await write(inner, index === 0);
    files = applyStep(files, step);

    let marker = opensSection ? '<s>' : '';
    if (isSection) marker = '</s>';
    const parents = isSection && shape === 'main' ? [before, tip] : [tip];
    const author = signature(commits.size);
    tip = await writer.commit({
      message: shape === 'linear' ? marker + step.message : step.message,
      tree: await writer.tree(files),
      parent: parents.filter(Boolean),
      author,
      committer: author,
    });
    commits.set(step.number, tip);
  }

  for (const step of outline) await write(step, false);
  return { tip, commits };
}

function signature(position: number): CommitObject['author'] {
  return { ...AUTHOR, timestamp: FIRST_SECOND + position * SECONDS_APART };
}
