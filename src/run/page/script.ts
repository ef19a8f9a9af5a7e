import { parse, type Program } from 'acorn';
import { findImports, type FoundImport } from '../modules/find-imports.ts';

const LARGEST_OWN = 128 * 1024;
const LONGEST_OWN_LINES = 400;
const LIBRARY_PATH = /[.-]min\.m?js$|(^|\/)(node_modules|bower_components)\//;

/** A file's script, or one inside a page. */
export interface Script {
  path: string;
  /** What its imports are relative to. */
  base: string;
  /** Padded with empty lines, so that its lines are those of the file. */
  text: string;
  imports: readonly FoundImport[];
  isModule: boolean;
  /** Someone else's, and too large or too well tried to be worth parsing. */
  isLibrary: boolean;
}

export function readScript(path: string, base: string, code: string, firstLine = 1): Script {
  const text = '\n'.repeat(firstLine - 1) + code;
  const isLibrary = isLibraryFile(path, code.length) || isMinified(code);
  const script: Script = { path, base, text, imports: [], isModule: false, isLibrary };
  const mayLink = isLibrary ? /import|\bfrom\s*["']/ : /import|export/;
  if (!mayLink.test(text)) return script;
  try {
    const { imports, isModule } = findImports(text);
    return { ...script, imports, isModule };
  } catch {
    // The browser will say what is wrong with it.
    return { ...script, isModule: /^(import|export)\s/m.test(text) };
  }
}

export function isLibraryFile(path: string, size: number): boolean {
  return LIBRARY_PATH.test(path) || size > LARGEST_OWN;
}

function isMinified(code: string): boolean {
  return code.length > 20_000 && code.length / code.split('\n').length > LONGEST_OWN_LINES;
}

/** Throws acorn's error. It takes the body of an event handler too. */
export function parseScript({ text, isModule }: Script): Program {
  return parse(text, {
    ecmaVersion: 'latest',
    sourceType: isModule ? 'module' : 'script',
    allowReturnOutsideFunction: true,
    // A module need not import or export anything.
    allowAwaitOutsideFunction: /\bawait\b/.test(text),
  });
}

/** Gives the line of an offset in `text`. Offsets near the last are quick. */
export function lineFinder(text: string): (offset: number) => number {
  let at = 0;
  let line = 1;
  return (offset) => {
    for (; at < offset; at++) if (text[at] === '\n') line++;
    for (; at > offset; at--) if (text[at - 1] === '\n') line--;
    return line;
  };
}
