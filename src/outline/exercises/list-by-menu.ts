// Lessons that a list of titles puts in order. The learner writes each one's program from nothing.
import { extension, folderOf } from '../../base/paths.ts';
import { message } from '../../messages/messages.ts';
import { readText } from '../evidence.ts';
import { faultAt, lineAt } from '../guides/guide.ts';
import { slugWords } from '../numbering/words.ts';
import { byFolder, filesIn, noteLeftOut, within, type Listed, type Reading } from './contents.ts';
import { isText } from './lesson-text.ts';
import { dataIn, textsAt } from './manifest.ts';
import { isCode } from './marks.ts';

/** The title `FOR LOOP!` names the folder `for-loop` or `for_loop`. */
const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

const LIST_OF_TEXTS = /\[(?:\s*(?:'[^'\n]*'|"[^"\n]*")\s*(?:,|(?=\]))(?:\s*\/\/.*\n)*)+\s*\]/g;

interface Menu {
  path: string;
  text: string;
  titles: string[];
}

/** A script is only read, and never run: its menu is the list of texts that names the most folders. */
async function findMenu(reading: Reading, folders: readonly string[]): Promise<Menu | undefined> {
  const { evidence, tree, manifest = '' } = reading;
  const textAt = async (path: string): Promise<string> =>
    (await readText(evidence.objects, tree, path)) ?? '';
  if (manifest !== 'package.json') {
    const text = await textAt(manifest);
    return { path: manifest, text, titles: textsAt(dataIn(manifest, text)) };
  }
  const menus: Menu[] = [];
  for (const { name: path } of await evidence.objects.tree(tree)) {
    const text = /\.[cm]?js$/.test(path) ? await textAt(path) : '';
    for (const [list] of text.matchAll(LIST_OF_TEXTS)) {
      const quoted = [...list.matchAll(/\/\/.*|(['"])(.*?)\1/g)];
      menus.push({ path, text, titles: quoted.flatMap(([, , title]) => title ?? []) });
    }
  }
  const known = new Set(folders.map(lettersOf));
  const named = ({ titles }: Menu): number =>
    titles.filter((each) => known.has(lettersOf(each))).length;
  return menus.filter((menu) => named(menu) > 1).sort((a, b) => named(b) - named(a))[0];
}

export async function listByMenu(reading: Reading, answers: readonly string[]): Promise<Listed[]> {
  const { layout, home, faults } = reading;
  const { folders } = byFolder(await filesIn(reading, home));
  const menu = await findMenu(reading, [...folders.keys()]);
  if (!menu) return [];
  const lessons: Listed[] = [];
  for (const listed of menu.titles) {
    const key = [...folders.keys()].find((name) => lettersOf(name) === lettersOf(listed)) ?? '';
    const files = folders.get(key)?.filter((file) => isText(layout.text, file)) ?? [];
    if (files.length === 0) {
      const line = lineAt(menu.text, menu.text.replaceAll("'", '"').indexOf(`"${listed}"`));
      const reason = message('There is no text for “{listed}” in {home}.', { listed, home });
      faults.push(faultAt(menu.path, line, reason));
      continue;
    }
    folders.delete(key);
    for (const source of answers.map((path) => path.replace('{name}', () => key))) {
      const main = `${key.replaceAll('_', '-')}.${extension(source)}`;
      for (const file of await filesIn(reading, folderOf(source).slice(0, -1))) {
        const path = file.source === source ? main : file.path.replace(/^solution[-_]/, '');
        if (isCode(path)) files.push({ ...file, path, role: 'answer' });
      }
    }
    const title = listed === listed.toUpperCase() ? slugWords(listed.toLowerCase()) : listed;
    lessons.push({ key, path: within(home, key), title, settings: {}, files: async () => files });
  }
  noteLeftOut(
    reading,
    (names) =>
      message('Not shown, since not listed in {file}: {names}.', { file: menu.path, names }),
    [...folders.keys()],
  );
  return lessons;
}
