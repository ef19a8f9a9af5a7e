// Lessons that a list of titles puts in order. The learner writes each one's program from nothing.
import { extension } from '../../base/paths.ts';
import { findFile } from '../../git/files.ts';
import { message } from '../../messages/messages.ts';
import { readText } from '../evidence.ts';
import { faultAt, lineAt } from '../guides/guide.ts';
import { slugWords } from '../numbering/words.ts';
import { byFolder, filesIn, noteLeftOut, within, type Listed, type Reading } from './contents.ts';
import { isText } from './lesson-text.ts';
import { dataIn, textsAt } from './manifest.ts';

/** The title `FOR LOOP!` names the folder `for-loop` or `for_loop`. */
const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, '');

export async function listByMenu(reading: Reading, answers: readonly string[]): Promise<Listed[]> {
  const { evidence, layout, tree, home, manifest = '', faults } = reading;
  const menu = (await readText(evidence.objects, tree, manifest)) ?? '';
  const { folders } = byFolder(await filesIn(reading, home));
  const lessons: Listed[] = [];
  for (const listed of textsAt(dataIn(manifest, menu))) {
    const key = [...folders.keys()].find((name) => lettersOf(name) === lettersOf(listed)) ?? '';
    const files = folders.get(key)?.filter((file) => isText(layout.text, file)) ?? [];
    if (files.length === 0) {
      const line = lineAt(menu, menu.indexOf(`"${listed}"`));
      faults.push(
        faultAt(
          manifest,
          line,
          message('There is no text for “{listed}” in {home}.', { listed, home }),
        ),
      );
      continue;
    }
    folders.delete(key);
    for (const source of answers.map((path) => path.replace('{name}', () => key))) {
      const file = await findFile(evidence.objects, tree, source);
      const path = `${key.replaceAll('_', '-')}.${extension(source)}`;
      if (file) files.push({ ...file, path, source, role: 'answer' });
    }
    const title = listed === listed.toUpperCase() ? slugWords(listed.toLowerCase()) : listed;
    lessons.push({ key, path: within(home, key), title, settings: {}, files: async () => files });
  }
  noteLeftOut(
    reading,
    (names) =>
      message('Not shown, since not listed in {file}: {names}.', { file: manifest, names }),
    [...folders.keys()],
  );
  return lessons;
}
