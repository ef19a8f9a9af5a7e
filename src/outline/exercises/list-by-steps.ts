// The steps of one project. Each language has a folder with a manifest and texts of its own.
import { baseName } from '../../base/paths.ts';
import { prefetchFiles } from '../../git/files.ts';
import { message } from '../../messages/messages.ts';
import { faultAt, lineAt } from '../guides/guide.ts';
import { chooseTranslation, languageTag } from '../translations.ts';
import {
  filesIn,
  noteLeftOut,
  type LessonFile,
  type ListedLesson,
  type Reading,
} from './contents.ts';
import type { Listing } from './layout.ts';
import { textOf, titleIn } from './lesson-text.ts';
import { lacksList, parseManifest, parseSettings, textAt, valueAt } from './manifest.ts';

type StepListing = Listing & { by: 'steps' };

interface WrittenStep {
  step: number;
  title: string;
  texts: LessonFile[];
  /** Its links, pictures and code, which a translation leaves as they are. */
  landmarks: Set<string>;
}

/** The original says which steps there are, and gives their code, so that work stays when the language changes. */
export async function listBySteps(reading: Reading, listing: StepListing): Promise<ListedLesson[]> {
  const { home, layout } = reading;
  const originals = await stepsIn(reading, listing, home);
  const folder = await chooseFolder(reading);
  const translated = folder ? await stepsIn(reading, listing, folder) : [];
  const partners =
    translated.length === originals.length ? translated : pair(originals, translated);
  const extra = translated.filter((each) => !partners.includes(each)).map(({ title }) => title);
  noteLeftOut(
    reading,
    (names) => message('Not shown, since only the translation has them: {names}.', { names }),
    extra,
  );

  const files = await filesIn(reading, home);
  const lastTask = originals.findLast(({ title }) => !layout.notTasks?.test(title));
  return originals.map((original, index) => ({
    key: original.title,
    path: original.texts[0]?.source ?? home,
    title: partners[index]?.title || original.title,
    texts: (partners[index] ?? original).texts,
    settings: {},
    step: original.step,
    isOnlyText: layout.notTasks?.test(original.title),
    isLastTask: original === lastTask,
    files: async () => files,
  }));
}

/** That of the reader's language, unless it is the original. */
async function chooseFolder(reading: Reading): Promise<string | undefined> {
  const { evidence, tree, home, manifest = '' } = reading;
  const { objects } = evidence;
  const folders = new Map<string, string>();
  for (const { name, kind, id } of await objects.tree(tree)) {
    const tag = kind === 'folder' && name !== home ? languageTag(name) : null;
    if (tag && (await objects.tree(id)).some((entry) => entry.name === baseName(manifest)))
      folders.set(tag, name);
  }
  if (folders.size === 0) return undefined;
  reading.languages = chooseTranslation(home, [...folders.keys()], evidence.languages);
  return folders.get(reading.languages.shown);
}

/** Those that the manifest lists, and any texts that follow on from them. */
async function stepsIn(
  reading: Reading,
  { at, file: pattern, moreTexts }: StepListing,
  folder: string,
): Promise<WrittenStep[]> {
  const { evidence, home, faults } = reading;
  const files = await filesIn(reading, folder);
  const manifest = files.find(({ path }) => path === baseName(reading.manifest ?? ''));
  if (!manifest) return [];
  const written = files.filter(({ path }) => path.endsWith('.md'));
  await prefetchFiles(evidence.objects, [manifest, ...written]);
  const source = await textOf(reading, manifest);
  const isOriginal = folder === home;
  const data = isOriginal
    ? parseManifest(manifest.source, source)
    : parseSettings(manifest.source, source, faults);
  const list = valueAt(data, [at]);
  if (isOriginal && !Array.isArray(list)) throw lacksList(manifest.source, source, at);
  const items: unknown[] = Array.isArray(list) ? list : [];

  const steps: WrittenStep[] = [];
  for (let step = 1; ; step++) {
    const name = pattern.replace('{step}', String(step));
    const file = written.find(({ path }) => path === name);
    if (!file && step > items.length) return steps;
    const item = items[step - 1];
    const title = textAt(item, 'title');
    if (!file) {
      const line = lineAt(source, source.indexOf(title));
      if (isOriginal)
        faults.push(
          faultAt(manifest.source, line, message('There is no {folder}/{name}.', { folder, name })),
        );
      continue;
    }
    const text = await textOf(reading, file);
    const more = `${textAt(item, ...moreTexts)}/`;
    steps.push({
      step,
      title: title || titleIn(text) || `Step ${step}`,
      texts: [file, ...written.filter(({ path }) => path.startsWith(more))],
      landmarks: new Set(text.match(/\]\([^)\s]+|`[^`\n]+`/g)),
    });
  }
}

/** A translation of another edition has steps more or fewer. Each step takes the next one that is much like it. */
function pair(
  originals: readonly WrittenStep[],
  translated: readonly WrittenStep[],
): (WrittenStep | undefined)[] {
  let left = translated;
  return originals.map(({ landmarks: ours, step }) => {
    const likeness = left.map(({ landmarks }) => {
      const shared = [...landmarks].filter((mark) => ours.has(mark)).length;
      return shared / (landmarks.size + ours.size - shared || 1);
    });
    const best = Math.max(0, ...likeness);
    // Every edition opens with its introduction.
    if (step > 1 && best <= 1 / 3) return undefined;
    const index = step === 1 ? 0 : likeness.indexOf(best);
    const partner = left[index];
    left = left.slice(index + 1);
    return partner;
  });
}
