// The steps of a course of numbered folders or files.
import { groupBy } from '../../base/group-by.ts';
import { baseName, folderOf } from '../../base/paths.ts';
import { editTree } from '../../git/edit-tree.ts';
import { listFiles, prefetchFiles, type TreeFile } from '../../git/files.ts';
import { EMPTY_TREE, type Commit } from '../../git/objects.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { message } from '../../messages/messages.ts';
import { readText, type Evidence } from '../evidence.ts';
import { claimInOrder } from '../flat.ts';
import { folderKey } from '../identity/step-key.ts';
import type { Lesson } from '../numbering/series.ts';
import { withoutNumber } from '../numbering/titles.ts';
import { sectionOf, type FoundSteps, type Step } from '../outline.ts';
import {
  chapterOf,
  chapterTitle,
  inReadingOrder,
  unshownNotes,
  withSectionNumbers,
} from './chapters.ts';
import { isMarkdownPath } from './file-kinds.ts';
import { sharedFiles } from './folder-files.ts';
import { everySeries, type FolderPlan, type PlannedSeries } from './folder-plan.ts';
import { isFolder, isMarkdown, type Entry } from './folder-series.ts';
import { withInnerPairs, withTexts } from './lesson-parts.ts';
import {
  FINISHED,
  listedTitles,
  madeUpCommit,
  README,
  readReadme,
  STARTING_POINT,
  titled,
} from './lesson-steps.ts';
import { takeTitle } from './lesson-title.ts';
import { comparedFiles, sharesCode } from './shared-code.ts';
import { translate, withoutTranslations, type Translation } from './translated.ts';

/** What every lesson is read with. */
interface Reading {
  evidence: Evidence;
  tip: Commit;
  /** The id of the history's first commit. */
  root: string;
  plan: FolderPlan;
  files: TreeFile[];
  readme: string;
  listed: Map<string, string>;
  /** By the path of a lesson's folder. */
  textFiles: Map<string, TreeFile>;
  translation: Translation;
}

/** A series so far: what its next step follows. */
interface Run {
  /** The files that lie beside its lessons. */
  shared: string;
  tree: string;
  text: Text | null;
  code: TreeFile[];
}

interface Text {
  /** Among the lesson's files. */
  path: string;
  /** Its translations among them. */
  translated: string[];
  /** Where its links start. */
  source: Step['proseSource'];
  whole: string;
}

const ANSWER_FOLDER = /\/(solution|answer)s?$/i;

export async function readFolders(
  plan: FolderPlan,
  tip: Commit,
  evidence: Evidence,
): Promise<FoundSteps> {
  const { overlay, history } = evidence;
  const files = await listFiles(overlay, tip.tree);
  const readme = (await readReadme(overlay, tip.tree))?.text ?? '';
  const entries = everySeries(plan.chapters)
    .flatMap(({ series, texts }) => [...series.lessons, ...(texts?.lessons ?? [])])
    .flatMap(({ start, end }) => [...start, ...end]);
  const textFiles = textsOfFolders(entries, files);
  const named = new Set(entries.filter(isMarkdown).map(({ path }) => path));
  const originals = [...textFiles.values(), ...files.filter(({ path }) => named.has(path))];
  const translation = translate(originals, files, readme, evidence.languages);
  const code: TreeFile[] = [];
  for (const entry of entries) code.push(...(await codeOf(overlay, [entry])));
  await prefetchFiles(overlay, [...originals, ...translation.texts.values(), ...code]);

  const root = claimInOrder(history, history.to, new Set())[0]?.id ?? '';
  const listed = listedTitles(readme);
  const reading = { evidence, tip, root, plan, files, readme, listed, textFiles, translation };
  return {
    steps: withSectionNumbers(await readChapters(plan.chapters, reading)),
    notes: [...unshownNotes(plan.unshown.flatMap(({ name }) => name ?? [])), ...translation.notes],
    languages: translation.languages,
  };
}

/** A folder's README, or else its only Markdown file if that has a lesson's name. */
function textsOfFolders(
  entries: readonly Entry[],
  files: readonly TreeFile[],
): Map<string, TreeFile> {
  const byFolder = groupBy(files, ({ path }) => folderOf(path));
  const found = new Map<string, TreeFile>();
  for (const { path: folder } of entries.filter(isFolder)) {
    const inside = byFolder.get(`${folder}/`) ?? [];
    const texts = withoutTranslations(inside, null).filter(({ path }) => isMarkdownPath(path));
    const named = texts.filter(({ path }) => /\d|index|lesson|tutorial/i.test(baseName(path)));
    const text =
      inside.find(({ path }) => README.test(baseName(path))) ??
      (named.length === 1 ? named[0] : undefined);
    if (text) found.set(folder, text);
  }
  return found;
}

async function codeOf(overlay: OverlayStore, entries: readonly Entry[]): Promise<TreeFile[]> {
  const files: TreeFile[] = [];
  for (const { name, kind, id } of entries) {
    if (kind === 'folder') files.push(...(await listFiles(overlay, id)));
    else files.push({ path: name, kind, id });
  }
  return comparedFiles(files);
}

async function readChapters(planned: readonly PlannedSeries[], reading: Reading): Promise<Step[]> {
  const [only] = planned;
  if (only && planned.length === 1) return readSeries(only, reading);
  const all = planned.map(({ series }) => series);
  const chapters: Step[] = [];
  for (const each of inReadingOrder(planned, ({ series }) => series.home, reading.readme))
    chapters.push(chapterOf(await readSeries(each, reading), chapterTitle(each.series, all)));
  return chapters;
}

async function readSeries(
  { series, texts, inner }: PlannedSeries,
  reading: Reading,
): Promise<Step[]> {
  const { overlay, job } = reading.evidence;
  const shared = await editTree(
    overlay,
    EMPTY_TREE,
    sharedFiles(reading.files, series, reading.plan),
  );
  const run: Run = { shared, tree: shared, text: null, code: [] };
  const lessons = await withInnerPairs(withTexts(series.lessons, texts?.lessons ?? []), overlay);
  const steps: Step[] = [];
  for (const lesson of lessons) {
    await job.step({
      phase: message('Reading the lessons'),
      done: steps.length,
      total: lessons.length,
    });
    const parts = inner.get(lesson.end[0]?.path ?? '');
    if (parts) steps.push(await readSection(lesson, parts, reading));
    else steps.push(await readLesson(lesson, run, reading));
  }
  return steps;
}

async function readSection(
  { numbering, end }: Lesson<Entry>,
  parts: readonly PlannedSeries[],
  reading: Reading,
): Promise<Step> {
  const { evidence, tip, textFiles, translation } = reading;
  const section = chapterOf(await readChapters(parts, reading), '');
  const original = textFiles.get(end[0]?.path ?? '');
  if (!original || !README.test(baseName(original.path)))
    return { ...section, ...titled(numbering) };
  const { path } = translation.texts.get(original.path) ?? original;
  const { title, prose } = takeTitle((await readText(evidence.overlay, tip.tree, path)) ?? '');
  const rest = withoutNumber(title, numbering.label) || numbering.rest;
  return {
    ...section,
    ...titled({ ...numbering, rest }),
    prose,
    proseSource: { tree: tip.tree, path },
  };
}

async function readLesson(
  { numbering, start, end }: Lesson<Entry>,
  run: Run,
  reading: Reading,
): Promise<Step> {
  const { overlay } = reading.evidence;
  const first = await codeOf(overlay, start.length > 0 ? start : end);
  const startsAfresh = !(await sharesCode(overlay, run.code, first));
  if (startsAfresh) Object.assign(run, { tree: run.shared, text: null });
  const opening = start.length > 0 ? await readStep(start, run, reading) : null;
  const step = await readStep(end, run, reading);
  const code = await codeOf(overlay, end);
  if (code.length > 0) run.code = code;

  const heading = step.title || opening?.title || '';
  const rest = withoutNumber(heading, numbering.label) || numbering.rest;
  const words = titled({ ...numbering, rest }, reading.listed.get(numbering.name));
  const own = startsAfresh && { exercise: { asked: [], tests: [] } };
  const withoutHeading = (each: Step): Step =>
    each.title === heading ? { ...each, prose: takeTitle(each.prose).prose } : each;
  // With no start to show first, a folder named `solution` would be the first thing in sight.
  const isTask = end.some(({ path }) => ANSWER_FOLDER.test(path));
  if (!opening || opening.before === opening.after)
    return { ...withoutHeading(step), ...words, ...own, ...(isTask && { isTask }) };
  const steps = [
    { ...withoutHeading(opening), title: STARTING_POINT, ...own },
    { ...withoutHeading(step), title: FINISHED, finishesTemplate: true },
  ];
  return { ...sectionOf(steps, ''), ...words, folder: step.folder, isAlwaysOpen: true };
}

async function readStep(entries: Entry[], run: Run, reading: Reading): Promise<Step> {
  const { evidence, tip, root } = reading;
  const { overlay } = evidence;
  const [{ path }] = entries as [Entry];
  const own = await layOver(overlay, run.shared, entries);
  const text = await readLessonText(own, entries, reading);
  // A lesson that is only text leaves the code as it was, instead of deleting it.
  const isOnlyText = text !== null && (await withoutText(overlay, own, text)) === run.shared;
  const after = isOnlyText
    ? await layOver(overlay, await withoutText(overlay, run.tree, run.text), entries)
    : own;
  // A README that is only carried along, such as a project generator's, says nothing new.
  const isNew = text !== null && text.whole !== run.text?.whole;
  const step: Step = {
    id: folderKey(root, path, after),
    commit: await madeUpCommit(overlay, after, path),
    title: isNew ? takeTitle(text.whole).title : '',
    prose: '',
    author: tip.author,
    authored: tip.authored,
    before: run.tree,
    after,
    steps: [],
    folder: { commit: tip.id, path },
    proseFiles: [text, run.text].flatMap((each) => (each ? [each.path, ...each.translated] : [])),
    ...(isNew && { prose: text.whole, proseSource: text.source }),
  };
  run.tree = after;
  run.text = text;
  return step;
}

async function layOver(
  overlay: OverlayStore,
  shared: string,
  entries: readonly Entry[],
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

async function withoutText(
  overlay: OverlayStore,
  tree: string,
  text: Text | null,
): Promise<string> {
  return text ? editTree(overlay, tree, new Map([[text.path, null]])) : tree;
}

/** A Markdown file of the lesson's own name, or its folder's text. */
async function readLessonText(
  tree: string,
  entries: readonly Entry[],
  { evidence: { overlay }, tip, textFiles, translation }: Reading,
): Promise<Text | null> {
  const named = entries.find(isMarkdown);
  const folder = entries.find(isFolder)?.path ?? '';
  // The text of `02-forms/start` may be that of `02-forms`.
  const inFolder = textFiles.get(folder) ?? textFiles.get(folderOf(folder).slice(0, -1));
  const readme = (await overlay.tree(tree)).find(({ name }) => README.test(name));
  const path = named?.name ?? readme?.name ?? baseName(inFolder?.path ?? '');
  const written = path && (await readText(overlay, tree, path));
  if (!written) return null;
  const own = await listFiles(overlay, tree);
  const untranslated = new Set(withoutTranslations(own, null));
  const translated = own
    .filter((file) => isMarkdownPath(file.path) && !untranslated.has(file))
    .map((file) => file.path);
  const shown = translation.texts.get((named ?? inFolder)?.path ?? '') ?? named;
  if (!shown) return { path, translated, source: { tree, path }, whole: written };
  const whole = (await readText(overlay, tip.tree, shown.path)) ?? '';
  return { path, translated, source: { tree: tip.tree, path: shown.path }, whole };
}
