import { utf8 } from '../../base/bytes.ts';
import { EDITION_REF } from '../../git/bundle.ts';
import { editTree } from '../../git/edit-tree.ts';
import type { TreeFile } from '../../git/files.ts';
import { NewObjects } from '../../git/new-objects.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { freshHeaders, rawText } from '../../git/raw-commit.ts';
import { editionBlob } from '../../library/edition.ts';
import { hasEdits } from '../../library/work.ts';
import { withTexts } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';
import { givenMessage, NAMELESS, proseOf, summaryMessage, titleOf } from './commits.ts';
import { HAND_IN_REF, type HandedInStep, type HandIn } from './hand-in.ts';

/** What the learner started from, and what they made of it. */
export interface StepFiles {
  given: FileSet;
  made: FileSet;
}

const NO_FILES: FileSet = {
  files: [],
  read: async () => ({ bytes: new Uint8Array(), encoding: 'UTF-8' }),
};

function ownFilesOnly({ earlier, edits }: HandedInStep): StepFiles {
  const given = withTexts(NO_FILES, earlier ?? {});
  return { given, made: withTexts(given, edits) };
}

async function addTree(objects: NewObjects, { files, read }: FileSet): Promise<string> {
  const entries = new Map<string, TreeFile>();
  for (const file of files) {
    const id =
      file.kind === 'submodule'
        ? file.id
        : await objects.add({ type: 'blob', content: (await read(file)).bytes });
    entries.set(file.path, { ...file, id });
  }
  const store = { tree: async () => [], add: objects.add.bind(objects) };
  return editTree(store, EMPTY_TREE, entries);
}

/** Returns the last commit's id. */
async function addCommits(
  objects: NewObjects,
  { learner, made, lessons }: HandIn,
  files: ReadonlyMap<HandedInStep, StepFiles>,
): Promise<string> {
  const author = learner.name || NAMELESS;
  const written = lessons.flatMap((lesson) =>
    lesson.steps.filter(hasEdits).map((step) => ({
      ...step,
      ...(files.get(step) ?? ownFilesOnly(step)),
      title: lessons.length > 1 ? `${lesson.title}: ${step.title}` : step.title,
    })),
  );
  let tip = '';
  let latestTree = await objects.add({ type: 'tree', content: new Uint8Array() });
  const commit = async (tree: string, message: string, name = ''): Promise<void> => {
    tip = await objects.addCommit({
      tree,
      parents: tip ? [tip] : [],
      headers: freshHeaders({ name, email: '' }, new Date(made)),
      message: rawText(`${message}\n`),
    });
    latestTree = tree;
  };
  await commit(EMPTY_TREE, summaryMessage(written, author));
  for (const step of written) {
    const start = await addTree(objects, step.given);
    if (start !== latestTree) await commit(start, givenMessage(titleOf(step)));
    await commit(await addTree(objects, step.made), `${titleOf(step)}\n\n${proseOf(step)}`, author);
  }
  return tip;
}

/**
 * A git bundle with a commit for each step, after one that sums them up. Where a step does not go on
 * from the learner's last, a commit of what was given comes first, so that each diff is the learner's own work.
 * A step that is not in `files` is written without the lesson's files.
 */
export async function writeHandIn(
  handIn: HandIn,
  files: ReadonlyMap<HandedInStep, StepFiles> = new Map(),
): Promise<Blob> {
  const objects = new NewObjects();
  const tip = await addCommits(objects, handIn, files);
  const { tutorial = '', register = '' } = handIn.lessons[0] ?? {};
  const { title = handIn.lessons.map((lesson) => lesson.title).join(', ') } = handIn;
  const edition = editionBlob({
    tutorial,
    register,
    kind: 'hand-in',
    title: `${title}: ${handIn.learner.name || NAMELESS}`,
    steps: [],
    address: {},
    tips: [tip],
    work: handIn,
  });
  const editionId = await objects.add(edition);
  const refs = [
    `${tip} HEAD`,
    `${tip} refs/heads/main`,
    `${editionId} ${EDITION_REF}`,
    `${editionId} ${HAND_IN_REF}`,
  ];
  const header = `# v2 git bundle\n${refs.join('\n')}\n\n`;
  return new Blob([utf8(header), (await objects.toPack())?.pack ?? '']);
}
