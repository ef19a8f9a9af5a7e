// Hints begin with the failure, where there is one, and end with the author's lines.
import { diffLines } from '../diff/line-diff.ts';
import { message, type Words } from '../messages/messages.ts';
import type { OutlineCode, Token } from '../syntax/outline-code.ts';
import { readAuthorsCode, type AuthorsFile } from './check/step-code.ts';
import type { Verdict } from './check/verdict.ts';
import { textAt, type Exercise } from './exercise.ts';
import { placeName } from './place-name.ts';
import type { FileSet } from './runnable.ts';

export interface Hint {
  /** A `<link>` in it leads to `path` and `line`. */
  message: Words;
  path?: string;
  line?: number;
  code?: string;
  /** Set where the words are from the author's check. */
  isAuthors?: boolean;
}

/** A part of the step that the learner's file lacks. */
interface Gap {
  file: AuthorsFile;
  /** Where it belongs in the learner's file. */
  line: number;
  authorsLines: number[];
}

const MOST_LINES = 12;

/**
 * The first part of the author's change that the learner's file lacks. Unless `isExact`, names and
 * strings may differ.
 */
function firstGap(file: AuthorsFile, mine: readonly Token[], isExact: boolean): Gap | null {
  const written = (tokens: readonly Token[]): Token[] =>
    tokens.filter(({ kind }) => kind !== 'shape');
  const word = ({ kind, text }: Token): string =>
    !isExact && /name|string/.test(kind) ? kind : text;
  const [own, authors] = [written(mine), written(file.tokens)];
  for (const { oldStart, newStart, newEnd } of diffLines(own.map(word), authors.map(word))) {
    const lines = authors.slice(newStart, newEnd).map(({ line }) => line);
    const authorsLines = [...new Set(lines)].filter((line) => file.newLines.has(line));
    if (authorsLines.length > 0)
      return { file, line: (own[oldStart] ?? own.at(-1))?.line ?? 1, authorsLines };
  }
  return null;
}

async function findGap(
  exercise: Exercise,
  mine: FileSet,
  path: string,
  outline: OutlineCode,
): Promise<Gap | null> {
  const files = (await readAuthorsCode(exercise, outline)).filter((file) =>
    exercise.asked.includes(file.path),
  );
  files.sort((a, b) => Number(b.path === path) - Number(a.path === path));
  for (const isExact of [false, true]) {
    for (const file of files) {
      const gap = firstGap(
        file,
        (await outline(file.path, await textAt(mine, file.path))).tokens,
        isExact,
      );
      if (gap) return gap;
    }
  }
  return null;
}

/**
 * Hints for the first thing left to do, preferring the open file. Each gives away more than the one
 * before.
 */
export async function hintsFor(
  exercise: Exercise,
  { files, openPath, verdict }: { files: FileSet; openPath: string; verdict: Verdict | null },
  outline: OutlineCode,
): Promise<Hint[]> {
  const failure = verdict?.outcome === 'failed' ? verdict : null;
  const gap = await findGap(exercise, files, failure?.place?.path ?? openPath, outline);
  const hints: Hint[] = failure?.hint ? [{ message: failure.hint, isAuthors: true }] : [];
  const { path = gap?.file.path, line = gap?.line } = failure?.place ?? {};
  if (gap && !failure) {
    const values = { n: gap.authorsLines.length, path: gap.file.path };
    hints.push({
      message: message(
        'The next change, of {n, plural, one {# line} other {# lines}}, is in <link>{path}</link>',
        { n: values.n, path: values.path },
      ),
      path,
    });
  }
  if (path && line)
    hints.push({
      message: message('Look around <link>{place}</link>', { place: placeName({ path, line }) }),
      path,
      line,
    });
  if (gap) {
    const [from = 1] = gap.authorsLines;
    const to = Math.min(gap.authorsLines.at(-1) ?? 0, from + MOST_LINES - 1);
    hints.push({
      message: message('The author has this there:'),
      code: gap.file.text
        .split('\n')
        .slice(from - 1, to)
        .join('\n'),
    });
  }
  if ((exercise.withheld || exercise.lacksAnswer) && hints.length === 0)
    return [{ message: message('Read the task again, and choose Check to see how far you are.') }];
  return hints.length > 0
    ? hints
    : [{ message: message('Your code has all that the author’s has. Choose Check.') }];
}
