// Lessons whose order and titles a manifest gives, so that none has to be read to list them.
import { findEntry } from '../../git/files.ts';
import { message } from '../../messages/messages.ts';
import { readText } from '../evidence.ts';
import { faultAt, lineAt } from '../guides/guide.ts';
import { slugWords } from '../numbering/words.ts';
import {
  filesIn,
  noteLeftOut,
  within,
  type Listed,
  type ListedLesson,
  type ListedSection,
  type Reading,
} from './contents.ts';
import type { ManifestList } from './layout.ts';
import { lacksList, parseManifest, textAt, valueAt } from './manifest.ts';

export async function listByManifest(
  reading: Reading,
  lists: readonly ManifestList[],
): Promise<Listed[]> {
  const { evidence, tree, manifest = '', home } = reading;
  const text = (await readText(evidence.objects, tree, manifest)) ?? '';
  const data = parseManifest(manifest, text);
  const chapters: ListedSection[] = [];
  for (const list of lists) {
    const items = valueAt(data, list.at);
    const inner = await lessonsOf(reading, list, Array.isArray(items) ? items : [], text);
    const { title, folder } = list;
    if (inner.length > 0)
      chapters.push({ key: `${folder}/`, path: within(home, folder), title, inner, files: [] });
  }
  if (!chapters[0]) throw lacksList(manifest, text, lists[0]?.at[0] ?? '');
  return chapters.length > 1 ? chapters : chapters[0].inner;
}

async function lessonsOf(
  reading: Reading,
  list: ManifestList,
  items: readonly unknown[],
  manifestText: string,
): Promise<ListedLesson[]> {
  const { evidence, tree, home, manifest = '', faults } = reading;
  const holder = within(home, list.folder);
  const folder = await findEntry(evidence.objects, tree, holder);
  const entries = folder?.kind === 'folder' ? await evidence.objects.tree(folder.id) : [];
  const names = new Set(entries.filter(({ kind }) => kind === 'folder').map(({ name }) => name));
  const unlisted = new Set(names);
  const leftOut = new Map(list.leftOut.map((status) => [status, [] as string[]]));
  const lessons: ListedLesson[] = [];
  for (const [index, item] of items.entries()) {
    const key = textAt(item, 'slug');
    const title = textAt(item, 'name') || slugWords(key);
    const path = within(holder, key);
    unlisted.delete(key);
    const hidden = leftOut.get(textAt(item, 'status'));
    if (hidden) {
      hidden.push(title);
    } else if (names.has(key)) {
      lessons.push({ key, path, title, settings: {}, files: () => filesIn(reading, path) });
    } else {
      const line = lineAt(manifestText, manifestText.indexOf(`"${key || list.at.at(-1)}"`));
      const reason = key
        ? message('There is no {path}.', { path })
        : message('Item {number} needs a “slug”.', { number: index + 1 });
      faults.push(faultAt(manifest, line, reason));
    }
  }
  for (const [status, titles] of leftOut)
    noteLeftOut(
      reading,
      (names) => message('Not shown, since marked “{status}”: {names}.', { status, names }),
      titles,
    );
  noteLeftOut(
    reading,
    (names) =>
      message('Not shown, since not listed in {file}: {names}.', { file: manifest, names }),
    [...unlisted],
  );
  return lessons;
}
