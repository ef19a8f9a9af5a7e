// What git would ignore in a folder that has no history.
import ignore from 'ignore';
import { baseName, folderOf } from '../../base/paths.ts';
import { decodeText } from '../../base/text.ts';
import type { Folder } from './given-files.ts';

/** For each of `paths` that is ignored, the file or outermost folder that a rule names. */
export async function gitIgnored(
  folder: Folder,
  paths: readonly string[],
): Promise<Map<string, string>> {
  const files = await folder.read(paths.filter((path) => baseName(path) === '.gitignore'));
  const rules = ignore();
  // Later rules win, as do those of a folder further in.
  for (const [path, bytes] of [...files].sort(([a], [b]) => a.length - b.length)) {
    const lines = decodeText(bytes)
      .text.normalize()
      .split(/\r\n?|\n/);
    rules.add(lines.map((line) => fromTop(line, folderOf(path).normalize())));
  }
  const ignored = new Map<string, string>();
  for (const path of paths.filter((each) => rules.ignores(each.normalize()))) {
    const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1));
    ignored.set(path, folders.find((each) => rules.ignores(each.normalize())) ?? path);
  }
  return ignored;
}

/** A line of the `.gitignore` in `home`, as one at the top would say it. */
function fromTop(line: string, home: string): string {
  if (home === '' || line.startsWith('#') || /^[!/\s]*$/.test(line)) return line;
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  // A slash anywhere but at its end ties a pattern to its own folder.
  const isTied = pattern.trimEnd().slice(0, -1).includes('/');
  const escapedHome = home.replace(/[\\*[]/g, '\\$&');
  return `${negation}/${escapedHome}${isTied ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
