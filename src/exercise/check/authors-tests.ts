// The tests are the author's, whatever the learner has done to them.
import { isScript } from '../../run/languages.ts';
import { fileAt, textAt, withTexts, type Exercise } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';

/** Where a statement begins: at the left margin, but for what closes one. */
const STATEMENT = /^(?<!^@.*\n)(?=[^\s})\]`])/m;
const TEST = /^((it|test|describe|suite)[.(]|(@.*\n)*((async )?def test|class .*TestCase\)))/;
const FRAMEWORK_IMPORT = /^import [^;'"]*['"](vitest|node:test|@jest\/globals)['"];?/gm;
const DECLARES_TEST = /(?<![\w$.])(?=(it|test|describe|suite)((\.\w+)?\(\s*['"`]|\.(each|for)\b))/g;

/**
 * For a file that holds both the learner's code and its tests. Their lines keep their numbers, their own
 * copy of the tests is switched off, and the author's follow. In Python, the later definition wins.
 */
function withTestsOf(path: string, authors: string, mine: string): string {
  const tests = authors.split(STATEMENT).filter((statement) => TEST.test(statement));
  const imports = authors.match(FRAMEWORK_IMPORT) ?? [];
  const own = mine
    .replace(FRAMEWORK_IMPORT, (text) => text.replace(/.+/g, ''))
    .replace(DECLARES_TEST, isScript(path) ? 'false && ' : '');
  return [own, ...imports, ...tests].join('\n');
}

export async function withAuthorsTests(
  { goal, asked }: Exercise,
  paths: readonly string[],
  mine: FileSet,
): Promise<FileSet> {
  const apart = paths.filter((path) => !asked.includes(path));
  const files = mine.files.map(
    (file) => (apart.includes(file.path) && fileAt(goal, file.path)) || file,
  );
  const texts: Record<string, string> = {};
  for (const path of paths.filter((each) => asked.includes(each)))
    texts[path] = withTestsOf(path, await textAt(goal, path), await textAt(mine, path));
  return withTexts({ ...mine, files }, texts);
}
