// A learner's work on a whole tutorial, as one file for their teacher.
import type { Encoded } from '../base/encodings.ts';
import { TreeringError } from '../base/errors.ts';
import type { TreeFile } from '../git/files.ts';
import { readRegister } from '../library/register.ts';
import {
  hasEdits,
  listWork,
  readVersions,
  type Edits,
  type Mode,
  type Version,
} from '../library/work.ts';
import { message } from '../messages/messages.ts';
import { UNTITLED, type Snapshots, type TutorialSource } from '../render/tutorial.ts';
import { fileAt, openExercise, textAt, withSavedTexts, withTexts } from './exercise.ts';
import type { FileSet } from './runnable.ts';
import { MODES, ownerOf, setAsideWork, workKey } from './stored-work.ts';
import { writeWorkBundle, type HandedInStep } from './work-bundle.ts';

function proseOf(mode: Mode, { isPassed }: Version): string {
  const start =
    mode === 'do' ? 'Written from the step before.' : 'Changed from the author’s finished step.';
  return `${start} ${isPassed ? 'Check passed it.' : 'Check has not passed it.'}`;
}

/**
 * A learner's files, with the author's last newline and, in a new file, the author's line endings.
 * Otherwise the teacher would see changed lines that look the same.
 */
async function savedLike(goal: FileSet, given: FileSet, edits: Edits): Promise<FileSet> {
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

async function writtenSteps(source: TutorialSource, snapshots: Snapshots): Promise<HandedInStep[]> {
  const waiting = new Set((await listWork(ownerOf(source))).map((key) => key.join()));
  const steps: HandedInStep[] = [];
  for (const [index, entry] of source.contents.entries()) {
    for (const mode of MODES) {
      const key = workKey(source, index, mode);
      const [work] = waiting.delete(key.join()) ? await readVersions(key) : [];
      if (!work || !hasEdits(work)) continue;
      const { start, goal } = await openExercise(source, snapshots, entry.number);
      steps.push({
        id: key[2],
        // A number in front would stand beside the step's own place in the bundle.
        title: entry.label ? `${entry.title} (step ${entry.label})` : entry.title,
        prose: proseOf(mode, work),
        isPassed: work.isPassed,
        isFromAnswer: mode === 'try',
        given: start[mode],
        made: await savedLike(goal, start[mode], work.edits),
      });
    }
  }
  return steps;
}

const NO_FILES: FileSet = {
  files: [],
  read: async () => ({ bytes: new Uint8Array(), encoding: 'UTF-8' }),
};

async function stepsSetAside(source: TutorialSource): Promise<HandedInStep[]> {
  return (await setAsideWork(source)).map(({ key: [, , id, mode], title, version }) => ({
    id,
    title: `${title || UNTITLED} (set aside)`,
    prose: `The lesson does not have this step now. ${proseOf(mode, version)}`,
    isPassed: version.isPassed,
    isFromAnswer: mode === 'try',
    isSetAside: true,
    given: NO_FILES,
    made: withTexts(NO_FILES, version.edits),
  }));
}

/** It says nothing of the learner but `name`. */
export async function handIn(
  source: TutorialSource,
  snapshots: Snapshots,
  { title, name }: { title: string; name: string },
): Promise<{ bundle: Blob; steps: number }> {
  const steps = [...(await writtenSteps(source, snapshots)), ...(await stepsSetAside(source))];
  if (steps.length === 0) {
    throw new TreeringError(
      'not-included',
      message('You have not changed any step of this tutorial yet.'),
      message('Write some code, then download it.'),
    );
  }
  const { tutorial } = source;
  const about = { tutorial, register: (await readRegister(tutorial)).id, title, name };
  return { bundle: await writeWorkBundle(steps, about), steps: steps.length };
}
