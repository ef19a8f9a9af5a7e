// One program for a block: what it needs of the blocks above it, a line that parts their output from
// its own, and then the block. Each line remembers where it came from.
import { blockName, type Block } from '../../render/blocks/block.ts';
import { lineFinder } from '../../syntax/fault.ts';
import type { ReadStatements } from '../../syntax/statements.ts';
import { neededStatements, withFileNames, type Needed, type Placed } from './needed-statements.ts';

export interface Line {
  text: string;
  /** Absent for a line of ours. `written` is the line as the learner sees it. */
  from?: { name: string; line: number; written: string };
  /** What it is in a program that is taken home, if not `text`. Null where it is left out. */
  atHome?: string | null;
}

export interface Program {
  lines: Line[];
  /** The blocks above that it draws on, from 0. */
  needs: number[];
  /** The names that it takes from outside its own statements. */
  uses: Set<string>;
}

/** Begins each line that is printed for `retell.ts`, and not for the learner. */
export const MARK = '-=-=-';

const SHOW = [
  'def _show(value):',
  '    global _',
  '    if value is not None:',
  '        _ = value',
  '        print(repr(value))',
];

const ours = (...texts: string[]): Line[] => texts.map((text) => ({ text }));
/** Lines that only keep the blocks apart here. */
const wrapping = (...texts: string[]): Line[] => texts.map((text) => ({ text, atHome: null }));

export function textForHome({ lines }: Program): string {
  const kept = lines.filter(({ atHome }) => atHome !== null);
  return kept.map(({ text, atHome = text }) => `${atHome}\n`).join('');
}

/** `blocks` have the learner's edits. */
export async function programFor(
  blocks: readonly Block[],
  index: number,
  read: ReadStatements,
): Promise<Program> {
  const block = blocks[index] as Block;
  const { language, code } = block;
  const written = linesOf(blocks, index, { from: 0, text: code });
  if (language === 'html') return { lines: written, needs: [], uses: new Set() };

  const placed: Placed[] = [];
  let isSound = true;
  for (const [at, each] of blocks.slice(0, index + 1).entries()) {
    if (each.language !== language) continue;
    const found = await read(each.code, language);
    isSound = found.isSound;
    for (const statement of found.statements) {
      const text = each.code.slice(statement.from, statement.to);
      placed.push(withFileNames({ ...statement, block: at, text }));
    }
  }
  const own = placed.filter((statement) => statement.block === index);
  const needed = neededStatements(placed.slice(0, placed.length - own.length), own);
  // A faulty block runs as it was typed, so that its error is worded as it would be at home.
  const lines =
    language === 'python'
      ? pythonLines(blocks, needed, isSound && block.echoes ? echoing(blocks, own) : written)
      : scriptLines(blocks, needed, written);
  const run = [
    ...needed.filter(({ isEssential }) => isEssential).map(({ statement }) => statement),
    ...own,
  ];
  return {
    lines,
    needs: [...new Set(needed.map(({ statement }) => statement.block))],
    uses: new Set(run.flatMap(({ uses }) => [...uses])),
  };
}

/** `text` stands for the block's code from the offset `from` on, and has as many lines. */
function linesOf(
  blocks: readonly Block[],
  index: number,
  { from, text }: Pick<Placed, 'from' | 'text'>,
): Line[] {
  const code = blocks[index]?.code ?? '';
  const written = code.split('\n');
  const first = lineFinder(code)(from);
  const name = blockName(blocks, index);
  return text.split('\n').map((each, at) => ({
    text: each,
    from: { name, line: first + at, written: written[first + at - 1] ?? '' },
  }));
}

const placeOf = ([first]: Line[]): string => `${first?.from?.name} ${first?.from?.line}`;

function pythonLines(blocks: readonly Block[], needed: Needed[], own: Line[]): Line[] {
  const above = needed.flatMap(({ statement, isEssential }) => {
    const lines = linesOf(blocks, statement.block, statement);
    // Left uncaught, a missing package is explained by the runner.
    return statement.kind === 'import' && isEssential
      ? lines
      : caught(lines, statement, isEssential);
  });
  const isFuture = ({ text }: Line): boolean => text.startsWith('from __future__ ');
  return [
    ...own.filter(isFuture),
    ...(own.some(({ text }) => text.includes('_show((')) ? ours(...SHOW) : []),
    ...above,
    ...(above.length > 0 ? wrapping(`print("${MARK}")`) : []),
    ...own.filter((line) => !isFuture(line)),
  ];
}

/** Lessons show mistakes on purpose, and one of those must not stop what follows it. */
function caught(lines: Line[], { from, text, longStrings }: Placed, isTold = true): Line[] {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const indented = lines.map((line, at) => {
    const start = from + (starts[at] ?? 0);
    const isInString = longStrings.some(([first, last]) => first < start && start < last);
    const indent = /^\t/m.test(text) ? '\t' : '    ';
    return isInString ? line : { ...line, text: indent + line.text, atHome: line.text };
  });
  const tell = `    print("${MARK} ${placeOf(lines)}", type(_error).__name__ + ":", _error)`;
  return [
    ...wrapping('try:'),
    ...indented,
    ...wrapping('except Exception as _error:', isTold ? tell : '    pass'),
  ];
}

function echoing(blocks: readonly Block[], own: Placed[]): Line[] {
  return own.flatMap((statement) => {
    const { block, kind, from, to, text } = statement;
    const { echoes, goesOn, code } = blocks[block] as Block;
    const isLast = statement === own.at(-1);
    const isQuiet = code[to] === ';' || text.endsWith(';') || text.startsWith('print(');
    const isShown = kind === 'expression' && !isQuiet && (echoes === 'all' || isLast);
    const lines = linesOf(blocks, block, { from, text: isShown ? `_show((${text}))` : text });
    return goesOn && !isLast && kind !== 'import' ? caught(lines, statement) : lines;
  });
}

function scriptLines(blocks: readonly Block[], needed: Needed[], own: Line[]): Line[] {
  if (needed.length === 0) return own;
  const above = needed.flatMap(({ statement, isEssential }) => {
    // Two blocks may well declare one name, which only `var` allows.
    const text = statement.text
      .replace(/^export (default )?/, '')
      .replace(/^(let|const)\b/, 'var')
      .replace(/^class ([\w$]+)/, 'var $1 = class $1')
      .replace(/^(async )?function\b ?\*? ?([\w$]+)/, 'var $2 = $&');
    const lines = linesOf(blocks, statement.block, { from: statement.from, text });
    if (statement.kind === 'import') return lines;
    const tell = `} catch (error) { console.log("${MARK} ${placeOf(lines)} " + error); }`;
    return [...wrapping('try {'), ...lines, ...wrapping(isEssential ? tell : '} catch {}')];
  });
  const isStrict = own.some(({ text }) => /^['"]use strict['"]/.test(text));
  const isModule = own.some(({ text }) => /^(import|export) /.test(text));
  return [
    ...(isStrict ? ours("'use strict';") : []),
    ...above,
    ...wrapping(`console.log("${MARK}");`),
    ...(isModule ? own : [...wrapping('{'), ...own, ...wrapping('}')]),
  ];
}
