import { editableText } from '../diff/save-text.ts';
import { message, type Words } from '../messages/messages.ts';
import { compareCode, type Difference } from './compare-code.ts';
import { fileAt, type Exercise } from './exercise.ts';
import { placeName } from './place-name.ts';
import type { FileSet } from './runnable.ts';

export interface FileDifferences {
  path: string;
  differences: Difference[];
  authorsText: string;
}

export interface Hint {
  /** A `<link>` in it leads to `path` and `line`. */
  message: Words;
  path?: string;
  line?: number;
  code?: string;
}

const MOST_LINES = 12;

export async function textAt(set: FileSet, path: string): Promise<string> {
  const file = fileAt(set, path);
  return file ? editableText(await set.read(file)) : '';
}

/** The files that were asked for, and in which the learner's code is not the author's. */
export async function differingFiles(
  { asked, goal }: Exercise,
  mine: FileSet,
): Promise<FileDifferences[]> {
  const differing: FileDifferences[] = [];
  for (const path of asked) {
    const authorsText = await textAt(goal, path);
    const differences = compareCode(path, await textAt(mine, path), authorsText);
    if (differences.length > 0) differing.push({ path, differences, authorsText });
  }
  return differing;
}

/** For the first thing that is left to do, in the open file if any is: which file, where, and the lines. */
export function hintsFor(differing: readonly FileDifferences[], openPath: string): Hint[] {
  const first = differing.find(({ path }) => path === openPath) ?? differing[0];
  const [difference] = first?.differences ?? [];
  if (!first || !difference)
    return [{ message: message('Your code says the same as the author’s. Choose Check.') }];
  const { path, authorsText } = first;
  const { line, authorsLines } = difference;
  const [from = 0] = authorsLines;
  const to = Math.min(authorsLines.at(-1) ?? 0, from + MOST_LINES - 1);
  const lines: Hint =
    from === 0
      ? { message: message('The author has less there than you do. Take something out.') }
      : {
          message: message('The author has this there:'),
          code: authorsText
            .split('\n')
            .slice(from - 1, to)
            .join('\n'),
        };
  const file =
    from === 0
      ? message('The next change is in <link>{path}</link>', { path })
      : message(
          'The next change, of {n, plural, one {# line} other {# lines}}, is in <link>{path}</link>',
          { n: authorsLines.length, path },
        );
  return [
    { message: file, path },
    {
      message: message('Look around <link>{place}</link>', { place: placeName({ path, line }) }),
      path,
      line,
    },
    lines,
  ];
}
