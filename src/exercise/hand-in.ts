// A learner's work on a whole tutorial, as one file for their teacher.
import type { Encoded } from '../base/encodings.ts';
import { TreeringError } from '../base/errors.ts';
import type { TreeFile } from '../git/files.ts';
import type { Identity } from '../git/raw-commit.ts';
import { readWork, type Mode, type Work, type WorkKey } from '../library/work.ts';
import { message } from '../messages/messages.ts';
import type { Snapshots, TutorialSource } from '../render/tutorial.ts';
import { fileAt, openExercise, withSavedTexts } from './exercise.ts';
import { textAt } from './hints.ts';
import type { FileSet } from './runnable.ts';
import { hasEdits, MODES, workKey } from './stored-work.ts';
import { writeWorkBundle, type HandedInStep } from './work-bundle.ts';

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
  const read = (file: TreeFile): Promise<Encoded> => {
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
      message('You have not changed any step of this tutorial yet.'),
      message('Write some code, then download it.'),
    );
  }
  return { bundle: await writeWorkBundle(steps, learner), steps: steps.length };
}
