// Lessons that are the folders with a text, in sections that are the folders above them.
import { fileText } from '../../git/file-text.ts';
import { prefetchFiles } from '../../git/files.ts';
import { message } from '../../messages/messages.ts';
import {
  byFolder,
  filesIn,
  inOrder,
  namedAfter,
  noteLeftOut,
  within,
  type LessonFile,
  type Listed,
  type Reading,
} from './contents.ts';
import type { Listing } from './layout.ts';
import { isText, textsAmong } from './lesson-text.ts';
import { parseSettings, textAt, textsAt, type Settings } from './manifest.ts';

export async function listByFolders(
  reading: Reading,
  { depth, settings: settingsNames = [], order = [] }: Listing & { by: 'folders' },
): Promise<Listed[]> {
  const { evidence, layout, home, faults } = reading;
  const isSettings = ({ path }: LessonFile): boolean => settingsNames.includes(path);
  const all = await filesIn(reading, home);
  const isWanted = (file: LessonFile): boolean => {
    const parts = file.path.split('/');
    const named = { ...file, path: parts.at(-1) ?? '' };
    return parts.length <= depth + 1 && (isSettings(named) || isText(layout.text, named));
  };
  await prefetchFiles(evidence.objects, all.filter(isWanted));

  const settingsIn = async (file?: LessonFile): Promise<Settings> =>
    file ? parseSettings(file.source, await fileText(evidence.objects, file), faults) : {};

  const list = async (
    folder: { path: string; key: string; files: LessonFile[]; level: number },
    inherited: Settings,
  ): Promise<Listed[]> => {
    const { own, folders } = byFolder(folder.files);
    const given = await settingsIn(own.find(isSettings));
    const settings = { ...inherited, ...given };
    const listed = new Map<string, Listed>();
    for (const [name, files] of folders) {
      const isLayouts = layout.files.some(
        ([pattern, role]) => role !== 'hidden' && pattern.test(`${name}/`),
      );
      if (isLayouts || layout.common?.includes(name) || name.startsWith('.')) continue;
      const named = namedAfter(within(folder.path, name), folder.key);
      const level = folder.level + 1;
      const inner = level < depth ? await list({ ...named, files, level }, settings) : [];
      const direct = byFolder(files).own;
      const [text] = textsAmong(reading, layout.text, direct);
      if (inner.length > 0) {
        const title = textAt(await settingsIn(direct.find(isSettings)), 'title') || named.title;
        listed.set(name, { ...named, title, inner, files: [] });
      } else if (text || (level === depth && named.numbering)) {
        const withOwn = { ...settings, ...(await settingsIn(text)) };
        listed.set(name, { ...named, settings: withOwn, files: async () => files });
      } else if (named.numbering) {
        noteLeftOut(
          reading,
          (names) => message('Not shown, since it has no text: {names}.', { names }),
          [named.path],
        );
      }
    }
    const names = order.flatMap((key) => textsAt(given, key));
    if (names.length === 0) return [...listed.values()].sort(inOrder);
    const unlisted = [...listed].filter(([name]) => !names.includes(name));
    noteLeftOut(
      reading,
      (names) => message('Not shown, since its section does not list it: {names}.', { names }),
      unlisted.map(([, { path }]) => path),
    );
    const missing = names.filter((name) => !listed.has(name));
    noteLeftOut(
      reading,
      (names) =>
        message('Not shown, since {folder} has no such lesson: {names}.', {
          folder: folder.path,
          names,
        }),
      missing,
    );
    return [...new Set(names)].flatMap((name) => listed.get(name) ?? []);
  };
  return list({ path: home, key: '', files: all, level: 0 }, {});
}
