// Which blocks of a written lesson are code that can be tried, and not output or a sketch.
import { extension } from '../../base/paths.ts';
import type { Step } from '../../outline/outline.ts';
import { pythonFaults } from '../../syntax/python.ts';
import type { Block, BlockLanguage } from './block.ts';
import { typedInSession, withoutMagic } from './python-input.ts';

/** Takes the language that a fence names, which may be empty. */
export type Offer = (code: string, named: string) => Promise<Block | null>;

const LONGEST_BLOCK = 20_000;
const NAMES: [BlockLanguage, RegExp][] = [
  ['python', /^(i?py(thon)?3?|pycon|python-repl)$/i],
  ['javascript', /^([cm]?js|javascript|node)$/i],
  ['html', /^html?5?$/i],
];
const NAMED_FENCE = /^[ >]*(?:`{3,}|~{3,}) ?(\w+)/gm;
/** A call, an index, an assignment or a statement's keyword. Output such as `[1, 2]` parses too, but has none. */
const DOES_SOMETHING = /^[^#/\n]*?(\w[([]|=)|^(import|from|for|while|class|let|var|del) /m;
/** With no language named anywhere, only these tell. */
const SIGNS: [BlockLanguage, RegExp][] = [
  ['html', /^<(!doctype html|html)/i],
  ['javascript', /\bconsole\.\w+\(|^(let|const|function) /m],
  ['python', /\bprint\(|^(def|import|from) /m],
];
const FILLED_IN_BY_A_SERVER = /\{%|<%|<\?php|\{\{/;

/** A step whose text is its whole lesson. */
export function isWrittenLesson({ proseSource, before, after, withheld }: Step): boolean {
  return Boolean(proseSource) && before === after && !withheld?.asked.length;
}

const languageNamed = (name: string): BlockLanguage | undefined =>
  NAMES.find(([, pattern]) => pattern.test(name))?.[0];

/** For the blocks of the lesson `text`, which is at `file`. */
export function offerIn(text: string, file: string): Offer {
  const named = [...text.matchAll(NAMED_FENCE)].map(([, name = '']) => languageNamed(name));
  const usual = named.find((language) => language && language !== 'html');
  const isNotebook = extension(file) === 'ipynb';

  return async (written, name) => {
    if (written.length > LONGEST_BLOCK) return null;
    const code = dedented(written);
    const isUnnamed = name === '';
    const given = languageNamed(name);
    const maySeeSession = given === 'python' || /^(console|shell|sh|bash|)$/.test(name);
    const session = maySeeSession ? typedInSession(code) : null;
    if (session) {
      const block: Block = { language: 'python', ...session, echoes: 'all' };
      return (await isPython(block.code)) ? block : null;
    }
    const guess = SIGNS.find(([, pattern]) => pattern.test(code))?.[0];
    // Beside named blocks, an unnamed one is mostly their output.
    const language = isUnnamed && (!usual || guess === usual || guess === 'html') ? guess : given;
    if (language === 'html') return isPage(code) ? { language, code } : null;
    const isCell = isNotebook && !isUnnamed;
    if (!language || !(isCell || DOES_SOMETHING.test(code))) return null;
    if (language === 'javascript') return (await isScript(code)) ? { language, code } : null;
    for (const each of new Set([code, withoutMagic(code)])) {
      const echoes = isCell ? 'last' : undefined;
      if (await isPython(each)) return { language, code: each, echoes };
    }
    return null;
  };
}

function dedented(text: string): string {
  const lines = text.trimEnd().split('\n');
  const indents = lines.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const shared = Math.min(...indents);
  return lines.map((line) => line.slice(shared)).join('\n');
}

const isPage = (code: string): boolean =>
  /^\s*<[!a-z]/i.test(code) && !FILLED_IN_BY_A_SERVER.test(code);

async function isPython(code: string): Promise<boolean> {
  const { readStatements } = await import('../../syntax/statements.ts');
  const { statements, isSound } = await readStatements(code, 'python');
  // The grammar takes these anywhere, and Python 2's print too.
  const isFragment = statements.some(({ from, to, kind }) => {
    const text = code.slice(from, to);
    const leaves = /^\s*(return|yield)\b/m.test(text) && !/\bdef /.test(text);
    return (
      leaves ||
      /^(break|continue)$|^print +[^\s(=]/.test(text) ||
      (kind === 'expression' && text.startsWith('*'))
    );
  });
  return isSound && statements.length > 0 && !isFragment && pythonFaults(code, []).length === 0;
}

async function isScript(code: string): Promise<boolean> {
  const { parse } = await import('acorn');
  return (['script', 'module'] as const).some((sourceType) => {
    try {
      return parse(code, { ecmaVersion: 'latest', sourceType }).body.length > 0;
    } catch {
      return false;
    }
  });
}
