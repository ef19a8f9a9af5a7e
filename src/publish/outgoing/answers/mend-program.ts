// A program that has lost an answer's lines still has to run. What cannot run without them becomes a
// comment, so the learner has all of it when they put their own lines in.
import { Job } from '../../../base/job.ts';
import { diffLines } from '../../../diff/line-diff.ts';
import { isPython } from '../../../run/languages.ts';
import { lineFinder } from '../../../syntax/fault.ts';
import { languageOfPath } from '../../../syntax/languages.ts';
import { outlineCode } from '../../../syntax/outline-code.ts';
import { readText } from '../../../syntax/read-code.ts';

/** Some code, as its author wrote it and with the answers taken out. */
export interface Versions {
  authors: string;
  trimmed: string;
}

export interface Mended {
  text: string;
  /** The names that are gone, and those whose definitions use one that is. */
  lost: Set<string>;
}

interface Code {
  text: string;
  faults: number;
  defines: string[];
  /** The names that it uses and does not define. */
  needs: string[];
  /** All but its strings and comments. */
  words: string[];
}

/** Its body does not run until it is called. */
const FUNCTION =
  /^(export (default )?)?(async )?(def |function\b|const \w+ = (async )?(function\b|\([^()]*\) =>))/m;

export async function mendProgram(path: string, versions: Versions): Promise<Mended> {
  const whole = await read(path, versions.authors);
  const statements: Code[] = [];
  const broken = new Set<Code>();
  const lost = new Set<string>();
  for (const { authors, trimmed } of await statementsOf(path, versions)) {
    const now = await read(path, trimmed);
    const before = authors === trimmed ? now : await read(path, authors);
    statements.push(now);
    if (now.faults > before.faults) broken.add(now);
    for (const name of before.defines) if (!isDefinedIn(statements, name)) lost.add(name);
  }
  // Such as a function's own variable, or a name in a line that was put back from another lesson.
  for (const name of statements.flatMap(({ needs }) => needs))
    if (!whole.needs.includes(name) && !isDefinedIn(statements, name)) lost.add(name);

  const isStuck = (code: Code): boolean =>
    broken.has(code) || code.words.some((word) => lost.has(word));
  // A function may use a name that is defined below it, so one pass is not enough.
  for (let known = -1; known < lost.size;) {
    known = lost.size;
    for (const name of statements.filter(isStuck).flatMap(({ defines }) => defines)) lost.add(name);
  }

  const mayStay = (code: Code): boolean =>
    !isStuck(code) || (!broken.has(code) && FUNCTION.test(code.text));
  const text = statements
    .map((code) => (mayStay(code) ? code.text : commentedOut(path, code.text)))
    .join('');
  if ((await read(path, text)).faults <= whole.faults) return { text, lost };
  return { text: commentedOut(path, text), lost: new Set(whole.defines) };
}

const isDefinedIn = (statements: readonly Code[], name: string): boolean =>
  statements.some(({ defines }) => defines.includes(name));

async function read(path: string, text: string): Promise<Code> {
  const language = languageOfPath(path) ?? 'javascript';
  const { faults, names } = await readText(text, language, path, new Job());
  const { tokens } = await outlineCode(path, text);
  const isVariable = (name: string): boolean => !name.startsWith('.');
  return {
    text,
    faults: faults.length,
    defines: [...(names?.offered ?? [])].filter(isVariable),
    needs: [...(names?.needed.keys() ?? [])].filter(isVariable),
    words: tokens.filter(({ kind }) => kind === 'name' || kind === 'other').map(({ text }) => text),
  };
}

/** Both versions, cut where the author's outermost statements end. */
async function statementsOf(path: string, { authors, trimmed }: Versions): Promise<Versions[]> {
  const [old, fresh] = [authors.split(/^/m), trimmed.split(/^/m)];
  const changes = diffLines(old, fresh);
  const statements: Versions[] = [];
  let [oldFrom, freshFrom] = [0, 0];
  for (const end of await lastLinesOfStatements(path, authors)) {
    if (changes.some(({ oldStart, oldEnd }) => oldStart < end && end < oldEnd)) continue;
    const above = changes.findLast(({ oldEnd }) => oldEnd <= end);
    const freshEnd = above ? end + above.newEnd - above.oldEnd : end;
    statements.push({
      authors: old.slice(oldFrom, end).join(''),
      trimmed: fresh.slice(freshFrom, freshEnd).join(''),
    });
    [oldFrom, freshFrom] = [end, freshEnd];
  }
  const rest = { authors: old.slice(oldFrom).join(''), trimmed: fresh.slice(freshFrom).join('') };
  return [...statements, rest];
}

async function lastLinesOfStatements(path: string, text: string): Promise<Set<number>> {
  const lineAt = lineFinder(text);
  const lines = new Set<number>();
  let depth = 0;
  for (const token of (await outlineCode(path, text)).tokens) {
    if (token.kind !== 'shape') continue;
    depth += token.text ? 1 : -1;
    // The first level is the whole file.
    if (token.text && depth === 2) lines.add(lineAt(text.slice(0, token.to).trimEnd().length - 1));
  }
  return lines;
}

function commentedOut(path: string, text: string): string {
  const mark = isPython(path) ? '#' : '//';
  return text.replace(/^.*\S/gm, (line) =>
    line.trim().startsWith(mark) ? line : `${mark} ${line}`,
  );
}
