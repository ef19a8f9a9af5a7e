// Lessons that each stand alone, as a draft. Each step's tree is laid out as `kept-set/layout.ts` says.
import { utf8 } from '../../base/bytes.ts';
import { roleOf } from '../../diff/file-role.ts';
import { diffTrees } from '../../diff/tree-diff.ts';
import { editTree } from '../../git/edit-tree.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import { namelessHeaders } from '../../git/nameless-headers.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { rawText, serialiseCommit } from '../../git/raw-commit.ts';
import { besideFiles, withoutBeside } from '../../outline/courses/folder-files.ts';
import type { Credits } from '../../outline/credits.ts';
import {
  ANSWER,
  byPath,
  COURSE_FILE,
  LESSON_FILE,
  PICTURES,
  type LessonNote,
} from '../../outline/kept-set/layout.ts';
import { CLOSE, OPEN } from '../../outline/markers.ts';
import { splitTrailers } from '../../outline/message.ts';
import { numberSteps, type Step } from '../../outline/outline.ts';
import type { Selected } from '../../outline/selection.ts';
import type { Job } from '../../base/job.ts';
import { leaves, newStep, type Draft, type DraftStep, type Steps } from './draft.ts';
import { withPicturesCarried } from './guide-pictures.ts';
import { withDistinctIds } from './keys.ts';
import { messageOf } from './write-draft.ts';

type Files = Map<string, Pick<TreeFile, 'kind' | 'id'>>;

async function jsonFile(
  store: OverlayStore,
  value: unknown,
): Promise<Pick<TreeFile, 'kind' | 'id'>> {
  const content = utf8(`${JSON.stringify(value, null, 2)}\n`);
  return { kind: 'file', id: await store.add({ type: 'blob', content }) };
}

/** Gives a function that takes out of a tree the text of every lesson, and what only lies beside the lessons. */
async function codeFinder(
  { outline, evidence }: Selected,
  store: OverlayStore,
  job: Job,
): Promise<(tree: string) => Promise<string>> {
  const beside =
    outline.structure === 'folders'
      ? await besideFiles(store, evidence.history.to, outline, job)
      : [];
  const unused = beside.filter(({ isUsed }) => !isUsed);
  const texts = numberSteps(outline.steps).flatMap(({ proseFiles = [], proseSource, exercise }) =>
    proseSource && !exercise ? [...proseFiles, proseSource.path] : proseFiles,
  );
  const distinct = [...new Set(texts)];
  const isText = ({ path }: TreeFile): boolean =>
    distinct.some((each) => (each.endsWith('/') ? path.startsWith(each) : path === each));
  return async (tree) => {
    const used = await withoutBeside(store, tree, unused);
    const prose = (await listFiles(store, used)).filter(isText);
    return editTree(store, used, new Map(prose.map(({ path }) => [path, null])));
  };
}

async function filesOfLesson(
  store: OverlayStore,
  { before, after, exercise, proseSource, afterword = '' }: Step,
): Promise<Files> {
  const files: Files = byPath(await listFiles(store, before));
  const changes = await diffTrees(store, before, after);
  const tests = exercise?.tests ?? [];
  const paths = [...files.keys(), ...changes.map(({ path }) => path)];
  const note: LessonNote = {
    isExercise: exercise !== undefined,
    goesOn: Boolean(exercise?.goesOn),
    isLoose: Boolean(exercise?.isLoose),
    afterword: exercise ? afterword : '',
    asked: exercise?.asked ?? [],
    tests,
    helpers: paths.filter((path) => roleOf(path, {}) === 'test' && !tests.includes(path)),
    deleted: changes.filter((change) => !change.after).map(({ path }) => path),
    text: proseSource?.path ?? '',
  };
  for (const { path, after: file } of changes) if (file) files.set(ANSWER + path, file);
  return files.set(LESSON_FILE, await jsonFile(store, note));
}

/** `lessons` are of the course that is `selected`. No commit of that course is named in the draft's steps. */
export async function draftFromSet(
  selected: Selected,
  { lessons, credits }: { lessons: readonly Step[]; credits: Credits },
  store: OverlayStore,
  job: Job,
): Promise<Draft> {
  const codeOf = await codeFinder(selected, store, job);
  const course = new Map([[COURSE_FILE, await jsonFile(store, credits)]]);
  const baseTree = await editTree(store, EMPTY_TREE, course);

  // Copy a chapter's pictures into each of its lessons, so that moving or dropping one lesson loses
  // none.
  const draftOf = async (
    steps: readonly Step[],
    around: ReadonlyMap<string, TreeFile>,
  ): Promise<DraftStep[]> => {
    const drafted: DraftStep[] = [];
    for (const step of steps) {
      await job.step();
      // Leave out a commit's trailers, since they hold email addresses.
      const prose = step.proseSource ? step.prose : splitTrailers(step.prose).body;
      const pictures = new Map(around);
      const isSection = step.steps.length > 0;
      const before = isSection ? EMPTY_TREE : await codeOf(step.before);
      const afterword = step.exercise ? '' : step.afterword;
      const words = {
        key: step.id,
        title: step.title,
        prose: await withPicturesCarried(
          store,
          { ...step, prose, afterword, after: before },
          pictures,
        ),
      };
      if (isSection) {
        drafted.push(newStep({ ...words, steps: await draftOf(step.steps, pictures) }));
        continue;
      }
      const files = await filesOfLesson(store, {
        ...step,
        before,
        after: await codeOf(step.after),
      });
      for (const [path, file] of pictures) files.set(PICTURES + path, file);
      const after = await editTree(store, baseTree, files);
      drafted.push(newStep({ ...words, patches: [{ before: baseTree, after }] }));
    }
    return drafted;
  };
  const steps = await draftOf(withDistinctIds(lessons), new Map());
  const sourceTree = leaves(steps).at(-1)?.patches[0]?.after ?? baseTree;
  return {
    isSet: true,
    base: null,
    baseTree,
    sourceTip: selected.evidence.history.to,
    sourceTree,
    steps,
  };
}

/** Writes a fresh draft of a set as commits that name nobody, and returns the last. */
export async function commitSet(store: OverlayStore, draft: Draft): Promise<string> {
  const { committed } = await store.commit(draft.sourceTip);
  const headers = namelessHeaders(new Date(committed * 1000));
  let tip = '';
  let tree = draft.baseTree;
  let opened = '';
  const write = async (steps: Steps): Promise<void> => {
    for (const step of steps) {
      const isSection = step.steps.length > 0;
      if (isSection) opened += OPEN;
      await write(step.steps);
      tree = step.patches[0]?.after ?? tree;
      // A title that begins like a marker is escaped, as Markdown allows.
      const words = messageOf(step).replace(/^<\/?s>/, '\\$&');
      const message = rawText((isSection ? CLOSE : opened) + words);
      const content = serialiseCommit({ tree, parents: tip ? [tip] : [], headers, message });
      tip = await store.add({ type: 'commit', content });
      opened = '';
    }
  };
  await write(draft.steps);
  return tip;
}
