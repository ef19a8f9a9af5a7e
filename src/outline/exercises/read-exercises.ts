// The one reader of exercise sets. It lists the lessons as the layout says, and makes a step of each.
import { baseName } from '../../base/paths.ts';
import { prefetchFiles } from '../../git/files.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { message, say } from '../../messages/messages.ts';
import { madeUpCommit, titled } from '../courses/lesson-steps.ts';
import { splitLanguage } from '../courses/translated.ts';
import { readText, type Evidence, type Finding } from '../evidence.ts';
import { withoutNumber } from '../numbering/titles.ts';
import { sectionOf, type FoundSteps, type Step } from '../outline.ts';
import { chooseTranslation } from '../translations.ts';
import {
  filesIn,
  lessonsIn,
  type LessonFile,
  type Listed,
  type ListedLesson,
  type ListedSection,
  type Reading,
} from './contents.ts';
import type { Placed } from './layout.ts';
import { isText, proseIn, textOf, textsAmong, titleIn } from './lesson-text.ts';
import { listByFolders } from './list-by-folders.ts';
import { listByManifest } from './list-by-manifest.ts';
import { listByMenu } from './list-by-menu.ts';
import { listByNames } from './list-by-names.ts';
import { listBySteps } from './list-by-steps.ts';
import { parseManifest, parseSettings, textAt } from './manifest.ts';
import { isCode } from './marks.ts';
import { LessonReader } from './read-lesson.ts';

export async function findExercises(placed: Placed, given: Evidence): Promise<Finding | null> {
  // A lesson's files may be mended ones, which only the overlay has.
  const evidence = { ...given, objects: given.overlay };
  const { tree } = await evidence.objects.commit(evidence.history.to);
  const reading: Reading = { ...placed, evidence, tree, notes: [], faults: [] };
  const { layout } = placed;
  const author = await declaredAuthor(reading);
  const { listed, isSure } = await list(reading);
  const { length } = lessonsIn(listed);
  if (length === 0) return null;
  return {
    reason: layout.isUnvouched
      ? message(
          '{n, plural, one {# lesson has names} other {# lessons have names}} that tell a start from an answer',
          { n: length },
        )
      : message('its files are laid out for {name}', { name: layout.name }),
    isSure: isSure && !evidence.history.from,
    read: () => readSteps(reading, listed, author),
  };
}

async function list(reading: Reading): Promise<{ listed: Listed[]; isSure: boolean }> {
  const { layout, evidence, home } = reading;
  const { listing } = layout;
  if (listing.by === 'manifest')
    return { listed: await listByManifest(reading, listing.lists), isSure: true };
  if (listing.by === 'steps') return { listed: await listBySteps(reading, listing), isSure: true };
  const languages = (await filesIn(reading, home))
    .filter((file) => file.path.includes('/'))
    .filter((file) => isText(layout.text, { ...file, path: baseName(file.path) }))
    .map(({ path }) => splitLanguage(baseName(path)).language);
  const translations = languages.filter((language) => language !== null);
  if (translations.length > 0) {
    // Where English is a translation, nothing says what the original is in.
    const original = translations.includes('en') && languages.includes(null) ? 'und' : 'en';
    reading.languages = chooseTranslation(original, translations, evidence.languages);
  }
  if (listing.by === 'menu')
    return { listed: await listByMenu(reading, listing.answers), isSure: true };
  if (listing.by === 'folders')
    return { listed: await listByFolders(reading, listing), isSure: true };
  const { listed, isSure } = await listByNames(reading);
  return { listed, isSure: isSure || !layout.isUnvouched };
}

async function declaredAuthor({ layout, manifest, evidence, tree }: Reading): Promise<string> {
  if (!manifest || !layout.author) return '';
  const text = (await readText(evidence.objects, tree, manifest)) ?? '';
  // A course that is read by name does not depend on its package.json.
  const data = layout.isUnvouched
    ? parseSettings(manifest, text, [])
    : parseManifest(manifest, text);
  const name = layout.author.map((keys) => textAt(data, ...keys)).find(Boolean) ?? '';
  // Less the address that npm lets follow it.
  return name.replace(/\s*[<(].*/, '');
}

/** The last commit is often a stranger's small mend, or a robot's. */
function busiestAuthor({ history }: Evidence): string {
  const commits = new Map<string, number>();
  for (const { author } of history.commits.values())
    if (!author.endsWith('[bot]')) commits.set(author, (commits.get(author) ?? 0) + 1);
  return [...commits].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}

async function readSteps(
  reading: Reading,
  listed: readonly Listed[],
  declared: string,
): Promise<FoundSteps> {
  const { evidence, layout, tree } = reading;
  const { objects, job } = evidence;
  // The contents say which lessons go on from the one before, which only their files can tell.
  const isLazy = evidence.isLazy && !layout.carriesOn;
  const tip = await objects.commit(evidence.history.to);
  const author = declared || (evidence.isLazy ? '' : busiestAuthor(evidence));
  const lessons = lessonsIn(listed);
  const reader = new LessonReader(reading, lessons);
  const titleFiles = await filesWithTitles(reading, listed);
  await prefetchFiles(objects, [...titleFiles.values()]);
  if (!isLazy) await reader.prefetch(lessons);

  const keys = new Set<string>();
  /** Those whose numbers say no more than their places do. */
  const byPosition = new Set<Listed>();
  const wordsOf = async (each: Listed): Promise<Pick<Step, 'id' | 'title' | 'numbering'>> => {
    const file = titleFiles.get(each);
    const heading = file ? titleIn(await textOf(reading, file)) : '';
    const { numbering } = each;
    const title = withoutNumber(heading.replace(/^`([\d.]+)`\s*/, ''), numbering?.label ?? '');
    // Lessons of one name differ by their numbers.
    const key = keys.has(each.key) ? `${each.key} ${each.path}` : each.key;
    keys.add(key);
    const id = `exercise:${key}`;
    if (!numbering) return { id, title: heading || each.title };
    if (byPosition.has(each)) return { id, title: title || each.title };
    return { id, ...titled({ ...numbering, rest: title || each.title }) };
  };

  let done = 0;
  const lessonStep = async (lesson: ListedLesson): Promise<Step> => {
    await job.step({ phase: message('Reading the lessons'), done, total: lessons.length });
    done++;
    const step: Step = {
      ...(await wordsOf(lesson)),
      // Not of the lesson's files, which may be unread as yet.
      commit: await madeUpCommit(evidence.overlay, EMPTY_TREE, `${tip.id} ${lesson.path}`),
      prose: '',
      author,
      authored: tip.authored,
      before: EMPTY_TREE,
      after: EMPTY_TREE,
      steps: [],
      folder: { commit: tip.id, path: lesson.path },
    };
    if (!isLazy) return { ...step, ...(await reader.read(lesson)) };
    const isTask =
      layout.listing.by === 'manifest' || (await lesson.files()).some(({ path }) => isCode(path));
    const exercise = isTask ? { asked: [], tests: [] } : undefined;
    return { ...step, exercise, readMatter: () => reader.read(lesson) };
  };

  const sectionStep = async (section: ListedSection): Promise<Step> => {
    const words = await wordsOf(section);
    const [closing] = textsAmong(reading, layout.afterword ?? [], section.files);
    const proseOf = async (file?: LessonFile): Promise<string> => {
      const text = file ? await textOf(reading, file) : '';
      return proseIn(text, titleIn(text));
    };
    const file = titleFiles.get(section);
    return {
      ...sectionOf(await stepsOf(section.inner), '', await proseOf(file)),
      ...words,
      id: `${words.id}/`,
      author,
      before: EMPTY_TREE,
      after: EMPTY_TREE,
      isAlwaysOpen: true,
      isUnsaved: true,
      ...(file && { proseSource: { tree, path: file.source } }),
      ...(closing && { afterword: await proseOf(closing) }),
    };
  };

  const stepsOf = async (some: readonly Listed[]): Promise<Step[]> => {
    const steps: Step[] = [];
    if (some.every(({ title, numbering }, index) => title && numbering?.label === `${index + 1}`))
      for (const each of some) byPosition.add(each);
    for (const each of some)
      steps.push(await ('inner' in each ? sectionStep(each) : lessonStep(each)));
    return steps;
  };
  const steps = await stepsOf(listed);
  const { notes, faults, languages } = reading;
  const distinct = new Map(faults.map((fault) => [say(fault), fault]));
  return { steps, notes, faults: [...distinct.values()], languages };
}

/** The text of each lesson and section, unless the manifest has given their titles. */
async function filesWithTitles(
  reading: Reading,
  listed: readonly Listed[],
  found = new Map<Listed, LessonFile>(),
): Promise<Map<Listed, LessonFile>> {
  const { listing, text } = reading.layout;
  if (listing.by !== 'folders' && listing.by !== 'names') return found;
  for (const each of listed) {
    const files = 'inner' in each ? each.files : await each.files();
    const given = files.filter(({ role }) => role !== 'answer');
    const [file] = textsAmong(reading, text, given);
    if (file) found.set(each, file);
    if ('inner' in each) await filesWithTitles(reading, each.inner, found);
  }
  return found;
}
