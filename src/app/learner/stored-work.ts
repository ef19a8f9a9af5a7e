// A learner's work on a whole tutorial.
import { TreeringError } from '../../base/errors.ts';
import type { TreeFile } from '../../git/files.ts';
import type { Identity } from '../../git/raw-commit.ts';
import { writeWorkBundle, type HandedInStep } from '../../library/work-bundle.ts';
import { readWork, type Mode, type Work, type WorkKey } from '../../library/work.ts';
import { type ContentsEntry, type Snapshots, type TutorialSource } from '../../render/tutorial.ts';
import type { FileSet } from '../result/runnable.ts';
import { answerTo, fileAt, openExercise, withSavedTexts } from './exercise.ts';
import { textAt } from './hints.ts';

const MODES = ['do', 'try'] as const;

/** A template and its solution are one thing to do, but each has files of its own to try. */
export function workKey(contents: readonly ContentsEntry[], index: number, mode: Mode): WorkKey {
  const entry = mode === 'do' ? answerTo(contents, index) : (contents[index] as ContentsEntry);
  return [entry.id, mode];
}

const hasEdits = (work: Work | undefined): work is Work =>
  work !== undefined && Object.keys(work.edits).length > 0;

/** What the learner wrote in the step before this one, if anything. */
export async function earlierEdits(
  contents: readonly ContentsEntry[],
  index: number,
): Promise<Work['edits'] | null> {
  const [own] = workKey(contents, index, 'do');
  let before = index - 1;
  // A section that this step begins is not a step before it.
  while (before >= 0 && (contents[before]?.size || workKey(contents, before, 'do')[0] === own))
    before--;
  if (before < 0) return null;
  const holds = ({ number }: ContentsEntry, at: number): boolean =>
    `${contents[at]?.number}.`.startsWith(`${number}.`);
  // A section that ends with that step may have been done as a whole.
  const ending = contents.filter((entry) => holds(entry, before) && !holds(entry, index)).reverse();
  const works = await readWork(
    ending.flatMap((entry) =>
      MODES.map((mode) => workKey(contents, contents.indexOf(entry), mode)),
    ),
  );
  return works.find(hasEdits)?.edits ?? null;
}

function proseOf(mode: Mode, { isPassed }: Work): string {
  const start =
    mode === 'do' ? 'Written from the step before.' : 'Changed from the author’s finished step.';
  return `${start} ${isPassed ? 'Check passed it.' : 'Check has not passed it.'}`;
}

/**
 * A learner's files, with the author's last newline and, in a new file, the author's line endings.
 * Otherwise the teacher would see changed lines that look the same.
 */
async function savedLike(goal: FileSet, given: FileSet, edits: Work['edits']): Promise<FileSet> {
  const ended = { ...edits };
  const models = new Map<string, TreeFile | undefined>();
  for (const [path, text] of Object.entries(edits)) {
    const authors = await textAt(goal, path);
    if (!text || !authors) continue;
    ended[path] = text.replace(/\n$/, '') + (authors.endsWith('\n') ? '\n' : '');
    if (!(await textAt(given, path))) models.set(path, fileAt(goal, path));
  }
  const read = (file: TreeFile): Promise<Uint8Array> => {
    const model = models.get(file.path);
    return model ? goal.read(model) : given.read(file);
  };
  return withSavedTexts({ files: given.files, read }, ended);
}

/** `unstored` is the work on the screen, which counts even where the browser stores nothing. */
export async function handIn(
  source: TutorialSource,
  snapshots: Snapshots,
  learner: Identity,
  unstored: { key: WorkKey; edits: Work['edits'] },
): Promise<{ bundle: Blob; steps: number }> {
  const { contents } = source;
  const seen = new Set<string>();
  const places = contents.flatMap((entry, index) =>
    MODES.map((mode) => ({ entry, mode, key: workKey(contents, index, mode) })),
  );
  const works = await readWork(places.map(({ key }) => key)).catch(() => []);
  const steps: HandedInStep[] = [];
  for (const [index, { entry, mode, key }] of places.entries()) {
    let work = works[index];
    if (key.join() === unstored.key.join())
      work = { isPassed: work?.isPassed ?? false, edits: unstored.edits };
    if (!hasEdits(work) || seen.has(key.join())) continue;
    seen.add(key.join());
    const { start, goal } = await openExercise(source, snapshots, entry.number);
    const given = start[mode];
    steps.push({
      // A number in front would stand beside the step's own place in the bundle.
      title: entry.label ? `${entry.title} (step ${entry.label})` : entry.title,
      prose: proseOf(mode, work),
      isPassed: work.isPassed,
      isFromAnswer: mode === 'try',
      given,
      made: await savedLike(goal, given, work.edits),
    });
  }
  if (steps.length === 0) {
    throw new TreeringError(
      'not-included',
      'You have not changed any step of this tutorial yet.',
      'Write some code, then download it.',
    );
  }
  return { bundle: await writeWorkBundle(steps, learner), steps: steps.length };
}
