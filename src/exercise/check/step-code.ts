// The code of an exercise, read once: the author's before and after the step, and a learner's.
import { diffLines } from '../../diff/line-diff.ts';
import { isPython, isScript } from '../../run/languages.ts';
import { NOT_SOURCE } from '../../run/target.ts';
import type { CodeOutline, OutlineCode, Token } from '../../syntax/outline-code.ts';
import { textAt, type Exercise } from '../exercise.ts';
import type { FileSet } from '../runnable.ts';

export interface CodeFile extends CodeOutline {
  path: string;
  text: string;
}

export interface AuthorsFile extends CodeFile {
  /** From 1: those that the step adds or changes. */
  newLines: ReadonlySet<number>;
  /** As it was before the step. */
  oldText: string;
}

const MOST_OTHERS = 20;
const LARGEST_OTHER = 50_000;

/** The files that the step asks for, and then other code that a program may use. */
export async function readCode(
  set: FileSet,
  { asked }: Exercise,
  outline: OutlineCode,
): Promise<CodeFile[]> {
  const others = set.files
    .map(({ path }) => path)
    .filter((path) => (isPython(path) || isScript(path)) && !NOT_SOURCE.test(path));
  const files: CodeFile[] = [];
  for (const path of new Set([...asked, ...others.slice(0, MOST_OTHERS)])) {
    const text = await textAt(set, path);
    if (asked.includes(path) || text.length <= LARGEST_OTHER)
      files.push({ path, text, ...(await outline(path, text)) });
  }
  return files;
}

export async function readAuthorsCode(
  exercise: Exercise,
  outline: OutlineCode,
): Promise<AuthorsFile[]> {
  const files: AuthorsFile[] = [];
  for (const file of await readCode(exercise.goal, exercise, outline)) {
    files.push({
      ...file,
      oldText: await textAt(exercise.start.do, file.path),
      newLines: await newLinesOf(exercise.start.do, exercise.goal, file.path),
    });
  }
  return files;
}

export async function newLinesOf(
  before: FileSet,
  after: FileSet,
  path: string,
): Promise<Set<number>> {
  const linesIn = async (set: FileSet): Promise<string[]> => (await textAt(set, path)).split('\n');
  const lines = new Set<number>();
  for (const { newStart, newEnd } of diffLines(await linesIn(before), await linesIn(after)))
    for (let line = newStart + 1; line <= newEnd; line++) lines.add(line);
  return lines;
}

/** The one that `files` differ least from, and of two alike the later. */
export async function nearestStart(
  files: FileSet,
  starts: readonly FileSet[],
  paths: readonly string[],
): Promise<FileSet> {
  let nearest = { start: files, distance: Infinity };
  for (const start of starts) {
    let distance = 0;
    for (const path of paths)
      distance +=
        (await newLinesOf(start, files, path)).size + (await newLinesOf(files, start, path)).size;
    if (distance <= nearest.distance) nearest = { start, distance };
  }
  return nearest.start;
}

export function newTokens(files: readonly AuthorsFile[], kind: Token['kind']): Token[] {
  return files.flatMap(({ tokens, newLines }) =>
    tokens.filter((token) => token.kind === kind && newLines.has(token.line)),
  );
}

export function textsOf(files: readonly CodeOutline[], kind: Token['kind']): string[] {
  return files.flatMap(({ tokens }) =>
    tokens.filter((token) => token.kind === kind).map(({ text }) => text),
  );
}

/** What the step's text gives in code marks, and the numbers and words in it. */
export interface Task {
  quoted: string[];
  numbers: ReadonlySet<number>;
  /** In lower case. */
  words: ReadonlySet<string>;
  /** It says something like “in any colour”. */
  invitesColour: boolean;
}

const INVITES_COLOUR =
  /\b(any|own|favou?rite)\s+(\w+\s+)?colou?r|colou?rs?`?\s+(that\s+)?(you\s+(like|want|choose)|of\s+your\s)/i;

export const numbersIn = (text: string): number[] => text.match(/\d+(\.\d+)?/g)?.map(Number) ?? [];

export function readTask(prose: string): Task {
  const blocks = [...prose.matchAll(/^ *(`{3,}|~{3,}).*\n([^]*?)^ *\1/gm)];
  const inline = blocks.reduce((rest, [block]) => rest.replace(block, ''), prose);
  const spans = [...inline.matchAll(/(`+)([^`]+)\1/g)].map(([, , span = '']) => span);
  const lines = blocks.flatMap(([, , body = '']) => body.split('\n'));
  return {
    quoted: [...spans, ...lines].map((text) => text.trim()).filter(Boolean),
    numbers: new Set(numbersIn(prose)),
    words: new Set(prose.toLowerCase().match(/[\p{L}\p{N}#]+/gu)),
    invitesColour: INVITES_COLOUR.test(prose),
  };
}

const NUMBER_WORDS = 'zero one two three four five six seven eight nine ten'.split(' ');

/** In figures or in a word. */
export const givesNumber = (task: Task, number: number): boolean =>
  task.numbers.has(number) || task.words.has(NUMBER_WORDS[number] ?? '');

/** Whether the learner has numbers of their own, where the task left them the choice. */
export function hasOwnNumbers(
  task: Task,
  authors: readonly AuthorsFile[],
  mine: readonly CodeFile[],
): boolean {
  const literalsIn = (files: readonly CodeFile[]): number[] =>
    textsOf(files, 'number').map(parseFloat);
  const known = new Set([...literalsIn(authors), ...task.numbers]);
  const fresh = newTokens(authors, 'number').map(({ text }) => parseFloat(text));
  // `range(1, 11)` counts to the 10 that the task names.
  const isGiven = fresh.some((number) => task.numbers.has(number) || task.numbers.has(number - 1));
  return !isGiven && literalsIn(mine).some((number) => !known.has(number));
}
