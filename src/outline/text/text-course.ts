// Tells a written course from a project that has a manual.
import { baseName, folderOf } from '../../base/paths.ts';
import { naturalOrder } from '../../base/words.ts';
import { listFiles } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { message } from '../../messages/messages.ts';
import { chapterTitle, inReadingOrder, nameOfSeries, sortSeries } from '../courses/chapters.ts';
import { isHidden, isProgram, isText, stemOfPath } from '../courses/file-kinds.ts';
import { isTextOf } from '../courses/folder-plan.ts';
import { isWithin, pathsOf, searchFolders, type SearchedFolder } from '../courses/folder-series.ts';
import { readReadme, speaksOfTeaching } from '../courses/lesson-steps.ts';
import { namedLanguages, splitLanguage, withoutTranslations } from '../courses/translated.ts';
import { readText, type Course } from '../evidence.ts';
import { faultAt } from '../guides/guide.ts';
import { parseName } from '../numbering/names.ts';
import { findListed } from './find-listed.ts';
import { findSite, readSiteSettings } from './find-site.ts';
import { countOtherCode, hasManifest, MANUAL, type FoundTexts } from './found-texts.ts';
import { planNumberedTexts } from './numbered-texts.ts';
import { readSummary, SUMMARY } from './summary.ts';
import { textsOf, type TextPlan } from './text-lesson.ts';

/** A project keeps no such run of texts at its root, however much code there is beside them. */
const TEXTS_OF_A_BOOK = 10;

/** A lesson for each Markdown file or notebook. */
export const textCourse: Course = async (evidence) => {
  const { objects, history } = evidence;
  // Looking would take every folder of a repository that was opened for a few commits.
  if (objects.isFrugal) return null;
  const tip = await objects.commit(history.to);
  const found = await findTexts(objects, tip.tree);
  if (!found) return null;
  if (found.unreadable) throw found.unreadable;
  return {
    reason: found.reason,
    isSure: found.isSure && !history.from,
    read: async () => (await import('./read-texts.ts')).readTexts(found.plan, tip, evidence),
  };
};

/** Of all files, it reads only the README and a book's contents, which Sphinx spreads over its texts. */
export async function findTexts(objects: ObjectStore, tree: string): Promise<FoundTexts | null> {
  const searched = await searchFolders(objects, tree);
  const book = await findBook(objects, tree, searched);
  if (book?.isSure) return book;
  const settings = await readSiteSettings(objects, tree, searched);
  const { fault } = settings ?? {};
  const named = (found: FoundTexts, others: TextPlan['faults'] = []): FoundTexts => {
    const faults = [...(fault ? [fault.words] : []), ...others, ...found.plan.faults];
    return { ...found, plan: { ...found.plan, faults } };
  };
  const numbered = await findNumbered(objects, tree, searched);
  if (numbered?.isSure) return named(numbered, book?.plan.faults);
  const site = await findSite(objects, tree, searched, settings);
  if (site?.isSure) return named(site);
  const found = book ?? numbered ?? (await findListed(objects, tree, searched)) ?? site;
  if (found) return named(found);
  if (!fault) return findBesideSummary(searched) ?? findWorksheet(searched);
  const plan = { lessons: [], unshown: [], faults: [] };
  return { plan, reason: '', isSure: false, unreadable: fault };
}

async function findBook(
  objects: ObjectStore,
  tree: string,
  searched: readonly SearchedFolder[],
): Promise<FoundTexts | null> {
  const paths = searched.flatMap(({ entries }) => entries.map(({ path }) => path));
  const summaries = paths.filter((path) => SUMMARY.test(baseName(path)));
  const settings = paths.find((path) => baseName(path) === 'book.toml');
  const toml = settings && (await readText(objects, tree, settings));
  const source = /^\s*src\s*=\s*["'](?:\.\/)?(.*?)\/?["']/m.exec(toml ?? '')?.[1] ?? 'src';
  const declared =
    settings && `${folderOf(settings)}${source}/SUMMARY.md`.replace(/(^|\/)\.?\//, '$1');
  if (!declared && summaries.length === 0) return null;
  const all = await listFiles(objects, tree);
  const named = namedLanguages(all);
  const inLanguage = (wanted: string | null): string | undefined =>
    summaries.find((path) => (named.get(path)?.language ?? null) === wanted);
  let path = inLanguage(null) ?? inLanguage('en') ?? summaries[0];
  const declaredText = declared && (await readText(objects, tree, declared));
  if (declaredText) path = declared;
  const text = path && (await readText(objects, tree, path));
  if (!path || !text) return null;

  const plan = readSummary(path, text, all);
  const texts = textsOf(plan.lessons).length;
  // A project's `SUMMARY.md` may be just that.
  if (texts < (declaredText ? 1 : 2)) return null;
  const home = declaredText ? folderOf(settings) : folderOf(path);
  const files = withoutTranslations(all, splitLanguage(path).language);
  const chapters = textsOf(plan.lessons).map((file) => folderOf(file.path).slice(0, -1));
  // Code in `src` is a library's, even where its book's texts are there too.
  const code = countOtherCode(
    files,
    chapters.filter((place) => place !== 'src'),
  );
  const isAtRoot = splitLanguage(home).plain === '';
  const hasLibrary = files.some(
    (file) => /^(src|lib)\//.test(file.path) && countOtherCode([file], []) > 0,
  );
  const isMostlyText =
    texts >= code * 2 || (!hasManifest(files) && (await speaksOfTeaching(objects, tree)));
  const isSure = code === 0 || (isAtRoot && !hasLibrary && isMostlyText);
  return {
    plan,
    reason: message('{path} lists {n, plural, one {# text} other {# texts}}', { path, n: texts }),
    isSure,
  };
}

async function findNumbered(
  objects: ObjectStore,
  tree: string,
  searched: readonly SearchedFolder[],
): Promise<FoundTexts | null> {
  const all = searched.flatMap(({ series }) => series);
  if (all.length === 0) return null;
  const { shown, aside, language } = sortSeries(
    all.sort((a, b) => b.lessons.length - a.lessons.length),
  );
  const everyFile = await listFiles(objects, tree);
  const places = new Set(shown.flatMap(pathsOf));
  const inLanguage = withoutTranslations(everyFile, language);
  // Each lesson may have a folder for each language, and no text outside them.
  const hasTexts = inLanguage.some(({ path }) => isText(path) && isWithin(path, places));
  const files = hasTexts ? inLanguage : withoutTranslations(everyFile, 'en');
  const planned = shown.map((series) => ({ series, ...planNumberedTexts(series, files) }));
  const chapters = planned.filter(({ written, coded }) => written > coded);
  const others = planned.filter((each) => !chapters.includes(each));
  const [main] = chapters;
  if (!main) return null;

  const inChapters = chapters.map(({ series }) => series);
  const readme = (await readReadme(objects, tree))?.text ?? '';
  const sections = inReadingOrder(chapters, ({ series }) => series.home, readme).map(
    ({ series, lessons, index }) => ({
      path: pathsOf(series)[0] ?? '',
      title: chapterTitle(series, inChapters),
      text: series.home && !lessons.some(({ text }) => text === index) ? index : undefined,
      inner: lessons,
    }),
  );
  const lessons = chapters.length > 1 ? sections : main.lessons;
  const shownPaths = new Set(textsOf(lessons).map(({ path }) => path));
  const inSeries = new Set(all.flatMap(pathsOf));
  const allTexts = files.map(({ path }) => path).filter(isText);
  // What has a number and a text, but is in no series.
  const strays = searched
    .flatMap(({ entries }) => entries)
    .filter(({ name, path }) => parseName(isText(path) ? stemOfPath(name) : name))
    .map(({ path }) => path)
    .filter((path) => !inSeries.has(path))
    .filter((path) => {
      const inside = allTexts.filter((text) => text === path || text.startsWith(`${path}/`));
      return inside.length > 0 && !inside.some((text) => shownPaths.has(text));
    });
  const unshown = [
    ...strays.filter((path) => !splitLanguage(path).language),
    ...[...others.map(({ series }) => series), ...aside].map(nameOfSeries),
    ...chapters.flatMap((each) => each.unshown).filter((path) => !shownPaths.has(path)),
  ];

  const { certainty, isPadded, home } = main.series;
  const texts = shownPaths.size;
  const code = countOtherCode(files, inChapters.flatMap(pathsOf));
  const hasCodeSeries = others.some(
    ({ series, coded }) => coded >= texts || isTextOf(main.series, series),
  );
  const teaches = certainty === 'certain' || (await speaksOfTeaching(objects, tree));
  const isSeries = teaches || (texts > 2 && (certainty === 'likely' || isPadded || texts > 4));
  const isManual = MANUAL.test(home) && (certainty !== 'certain' || hasManifest(files));
  const isBook = teaches && home === '' && texts >= TEXTS_OF_A_BOOK;
  const outweighsCode = code === 0 || isBook || (!isManual && texts >= code * (teaches ? 1 : 4));
  return {
    plan: { lessons, unshown, faults: [], isGuessed: true },
    reason: message('{n, plural, one {# text is} other {# texts are}} numbered, from {path} on', {
      n: texts,
      path: pathsOf(main.series)[0] ?? '',
    }),
    isSure: isSeries && outweighsCode && !hasCodeSeries,
    isAllThereIs: code === 0 && !hasCodeSeries,
  };
}

/** Where the contents list nothing, an address that asks for texts gets those beside them. */
function findBesideSummary(searched: readonly SearchedFolder[]): FoundTexts | null {
  for (const { entries } of searched) {
    const summary = entries.find(({ name }) => SUMMARY.test(name));
    const lessons = entries
      .flatMap(({ path, kind, id }) => (kind === 'file' && isText(path) ? { path, kind, id } : []))
      .filter(({ path }) => path !== summary?.path)
      .sort((a, b) => naturalOrder(a.path, b.path))
      .map((text) => ({ path: text.path, text, inner: [] }));
    if (!summary || lessons.length === 0) continue;
    const faults = [
      faultAt(summary.path, 1, message('it lists too few texts, so those beside it are shown.')),
    ];
    return { plan: { lessons, unshown: [], faults }, reason: '', isSure: false };
  }
  return null;
}

/** One text, with no program beside it. */
function findWorksheet(searched: readonly SearchedFolder[]): FoundTexts | null {
  const entries = searched
    .flatMap((folder) => folder.entries)
    .filter(({ path }) => !isHidden(path));
  const [only, ...more] = entries.filter(({ path }) => isText(path));
  if (!only || only.kind === 'folder' || more.length > 0) return null;
  if (entries.some(({ path }) => isProgram(path))) return null;
  const { path, kind, id } = only;
  const lessons = [{ path, text: { path, kind, id }, inner: [] }];
  return {
    plan: { lessons, unshown: [], faults: [], isWorksheet: true },
    reason: '',
    isSure: false,
    isAllThereIs: true,
  };
}
