import { count } from '../../base/words.ts';
import { editTree } from '../../git/edit-tree.ts';
import { listFiles } from '../../git/files.ts';
import { EMPTY_TREE, type Commit, type TreeEntry } from '../../git/objects.ts';
import { rawText, serialiseCommit } from '../../git/raw-commit.ts';
import { message } from '../../messages/messages.ts';
import { readText, type Course, type Evidence } from '../evidence.ts';
import { claimInOrder } from '../flat.ts';
import { folderKey } from '../identity/step-key.ts';
import { hasPairs, type Lesson } from '../numbering/series.ts';
import { withoutNumber } from '../numbering/titles.ts';
import { sectionOf, type FoundSteps, type Step } from '../outline.ts';
import { releases } from '../releases/releases.ts';
import { sharedFiles } from './folder-files.ts';
import {
  findCourseSeries,
  isAllText,
  isFolder,
  isMarkdown,
  type Entry,
  pathsOf,
  shareInLessons,
  type FolderSeries,
} from './folder-series.ts';
import { chooseSeries, withInnerPairs, withTexts, type ChosenSeries } from './lesson-parts.ts';
import {
  speaksOfTeaching,
  FINISHED,
  listedTitles,
  README,
  readReadme,
  STARTING_POINT,
  titled,
} from './lesson-steps.ts';

/** A lesson for each numbered folder or file. */
export const folderCourse: Course = async (evidence) => {
  // Looking would take every folder of a repository that was opened for a few commits.
  if (evidence.objects.isFrugal) return null;
  const tip = await evidence.objects.commit(evidence.history.to);
  const all = await findCourseSeries(evidence.objects, tip.tree);
  const chosen = chooseSeries(all);
  if (!chosen) return null;
  const { series } = chosen;
  const [first] = series.lessons[0]?.end ?? [];
  const what = count(series.lessons.length, first?.kind === 'folder' ? 'folder' : 'file');
  return {
    reason: `${what} are numbered, from ${first?.path} on`,
    isSure: !evidence.history.from && (await outweighsHistory(series, all, tip, evidence)),
    read: () => readFolders(chosen, all, tip, evidence),
  };
};

async function outweighsHistory(
  series: FolderSeries,
  all: FolderSeries[],
  { tree }: Commit,
  evidence: Evidence,
): Promise<boolean> {
  const { certainty, lessons, isPadded, home } = series;
  const { objects } = evidence;
  // A library has numbered examples beside its code; a course has little else.
  const share = await shareInLessons(objects, tree, all);
  if (share < 0.5) return false;
  const teaches = await speaksOfTeaching(objects, tree);
  // Numbered texts beside some code are its manual.
  if (isAllText(series) && share < 1 && !teaches) return false;
  if (certainty === 'certain') return true;
  if (releases.fits(evidence)) return teaches && lessons.length > 2;
  if (teaches || hasPairs(series)) return certainty === 'likely' || lessons.length > 2 || isPadded;
  if (lessons.length < 3) return false;
  // `01_clean.R` and `src/Step1.jsx` are parts of one program, while a folder or a notebook stands alone.
  const standAlone = lessons.every(({ end }) =>
    end.some((entry) => isFolder(entry) || isMarkdown(entry) || entry.name.endsWith('.ipynb')),
  );
  return certainty === 'likely' ? standAlone || home === '' : standAlone && isPadded;
}

async function readFolders(
  { series, texts }: ChosenSeries,
  all: FolderSeries[],
  tip: Commit,
  evidence: Evidence,
): Promise<FoundSteps> {
  const { overlay, history, job } = evidence;
  const shared = await editTree(
    overlay,
    EMPTY_TREE,
    sharedFiles(await listFiles(overlay, tip.tree), series, all),
  );
  const listed = listedTitles((await readReadme(overlay, tip.tree))?.text);
  const [root] = claimInOrder(history, history.to, new Set());
  let before = shared;
  let earlierText: Text | null = null;

  const stepOf = async (entries: Entry[]): Promise<Step> => {
    const [{ path }] = entries as [Entry];
    const own = await layOver(shared, entries, evidence);
    const text = await readLessonText(own, entries, tip, evidence);
    // A lesson that is only text leaves the code as it was, instead of deleting it.
    const isOnlyText = text !== null && (await withoutText(own, text, evidence)) === shared;
    const after = isOnlyText
      ? await layOver(await withoutText(before, earlierText, evidence), entries, evidence)
      : own;
    // A README that is only carried along, such as a project generator's, says nothing new.
    const isNew = text !== null && text.whole !== earlierText?.whole;
    const step: Step = {
      id: folderKey(root?.id ?? '', path, after),
      commit: await madeUpCommit(after, path, evidence),
      title: isNew ? text.heading : '',
      prose: '',
      author: tip.author,
      authored: tip.authored,
      before,
      after,
      steps: [],
      folder: { commit: tip.id, path },
      proseFiles: [text?.path, earlierText?.path].filter((each) => each !== undefined),
      ...(isNew && { prose: text.whole, proseSource: text.source }),
    };
    before = after;
    earlierText = text;
    return step;
  };

  const lessonOf = async ({ numbering, start, end }: Lesson<Entry>): Promise<Step> => {
    const opening = start.length > 0 ? await stepOf(start) : null;
    const step = await stepOf(end);
    const heading = step.title || opening?.title || '';
    const ownTitle = withoutNumber(heading, numbering.label);
    const words = titled(
      { ...numbering, rest: ownTitle || numbering.rest },
      listed.get(numbering.name),
    );
    const withoutHeading = (each: Step): Step =>
      each.title === heading ? { ...each, prose: each.prose.replace(FIRST_HEADING, '') } : each;
    if (!opening || opening.before === opening.after) return { ...withoutHeading(step), ...words };
    const steps = [
      { ...withoutHeading(opening), title: STARTING_POINT },
      { ...withoutHeading(step), title: FINISHED, finishesTemplate: true },
    ];
    return { ...sectionOf(steps, ''), ...words, folder: step.folder, isAlwaysOpen: true };
  };

  const lessons = await withInnerPairs(withTexts(series.lessons, texts?.lessons ?? []), overlay);
  const steps: Step[] = [];
  for (const lesson of lessons) {
    await job.step({
      phase: message('Reading the lessons'),
      done: steps.length,
      total: lessons.length,
    });
    steps.push(await lessonOf(lesson));
  }
  const notes = all
    .filter((other) => other !== series && other !== texts)
    .map((other) => `Another numbered series, from ${pathsOf(other)[0]} on, is not shown.`);
  return { steps, notes };
}

async function layOver(
  shared: string,
  entries: readonly TreeEntry[],
  { overlay }: Evidence,
): Promise<string> {
  let tree = shared;
  for (const { name, kind, id } of entries) {
    if (kind !== 'folder') {
      tree = await editTree(overlay, tree, new Map([[name, { kind, id }]]));
    } else if (tree === EMPTY_TREE) {
      tree = id;
    } else {
      const files = await listFiles(overlay, id);
      tree = await editTree(overlay, tree, new Map(files.map((file) => [file.path, file])), id);
    }
  }
  return tree;
}

interface Text {
  /** Among the lesson's files. */
  path: string;
  /** Where its links start. */
  source: Step['proseSource'];
  whole: string;
  /** Of the whole text; may be empty. */
  heading: string;
}

async function withoutText(
  tree: string,
  text: Text | null,
  { overlay }: Evidence,
): Promise<string> {
  return text ? editTree(overlay, tree, new Map([[text.path, null]])) : tree;
}

const FIRST_HEADING = /^\s*#{1,2} +(.*?)[ #]*(?:\n+|$)/;

/** The lesson's README, or a Markdown file of the lesson's own name. */
async function readLessonText(
  tree: string,
  entries: readonly Entry[],
  tip: Commit,
  { overlay }: Evidence,
): Promise<Text | null> {
  const named = entries.find(isMarkdown);
  const path = (named ?? (await overlay.tree(tree)).find(({ name }) => README.test(name)))?.name;
  const whole = path && (await readText(overlay, tree, path));
  if (!path || !whole) return null;
  const source = named ? { tree: tip.tree, path: named.path } : { tree, path };
  return { path, source, whole, heading: FIRST_HEADING.exec(whole)?.[1] ?? '' };
}

/** Snapshots are named by commit, so each lesson needs one. It is the same on every device. */
function madeUpCommit(tree: string, path: string, { overlay }: Evidence): Promise<string> {
  const nobody = 'Treering <nobody@treering.invalid> 0 +0000';
  const headers = `author ${nobody}\ncommitter ${nobody}\n`;
  return overlay.add({
    type: 'commit',
    content: serialiseCommit({ tree, parents: [], headers, message: rawText(`${path}\n`) }),
  });
}
