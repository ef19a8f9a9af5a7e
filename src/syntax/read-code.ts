import { LRUCache } from 'lru-cache';
import { isBinary } from '../base/encodings.ts';
import type { Job } from '../base/job.ts';
import { baseName } from '../base/paths.ts';
import { fileText } from '../git/file-text.ts';
import type { TreeFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { blanked, bracketFault } from './brackets.ts';
import type { Fault } from './fault.ts';
import { forTheGrammar } from './for-the-grammar.ts';
import { grammarFaults, parseWith } from './grammars.ts';
import { languageOfPath, type Language } from './languages.ts';
import { namesIn, type Names } from './names.ts';
import { readPage } from './page.ts';
import { pythonFaults } from './python.ts';
import { javascriptFaults, jsonFaults, typescriptFaults } from './scripts.ts';

/** A fault with the text of its line, so that it can be recognised after lines have moved. */
export type LineFault = Fault & { text: string };

export interface Reading {
  faults: LineFault[];
  names: Names | null;
}

const NOT_THE_AUTHORS = /(^|\/)(node_modules|bower_components|site-packages|venv)\/|\.min\.\w+$/;
const LARGEST_READ = 500_000;
const NOTHING: Reading = { faults: [], names: null };
const C_STRING_OR_COMMENT =
  /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\[^]|[^\\"\n])*"|'(?:\\.[^'\n]*|[^\\'\n])'|^[ \t]*#[ \t]*[a-z](?:\\\r?\n|.)*/gm;

const readings = new LRUCache<string, Reading>({ max: 4000 });

/** Null for a file that is not checked. */
export function languageOf({ path, kind }: TreeFile): Language | null {
  if ((kind !== 'file' && kind !== 'executable') || NOT_THE_AUTHORS.test(path)) return null;
  return languageOfPath(path);
}

/** A file's faults and names. Each version is parsed once. */
export async function readCode(
  store: ObjectStore,
  file: TreeFile | null,
  job: Job,
): Promise<Reading> {
  const language = file && languageOf(file);
  if (!file || !language) return NOTHING;
  const key = [file.id, baseName(file.path), store.chosenEncodings.get(file.path)].join();
  const known = readings.get(key);
  if (known) return known;

  await job.step();
  const bytes = await store.blob(file.id);
  const text = bytes.length > LARGEST_READ || isBinary(bytes) ? '' : await fileText(store, file);
  const { faults, names } = await readText(text, language, file.path, job);
  const lines = text.split('\n');
  const reading = {
    faults: faults.map((fault) => ({ ...fault, text: lines[fault.line - 1]?.trim() ?? '' })),
    names,
  };
  readings.set(key, reading);
  return reading;
}

export async function readText(
  text: string,
  language: Language,
  path: string,
  job: Job,
): Promise<{ faults: Fault[]; names: Names | null }> {
  if (language === 'json') return { faults: await jsonFaults(text, path), names: null };
  const tree = await parseWith(language, forTheGrammar(text, path), job);
  switch (language) {
    case 'html': {
      const { scripts, code, strayTags } = readPage(tree, text);
      const faults = (await Promise.all(scripts.map(javascriptFaults))).flat();
      const names = namesIn(await parseWith('javascript', code, job), code, 'javascript');
      return { faults: [...faults, ...strayTags], names };
    }
    case 'javascript':
      return { faults: await javascriptFaults(text), names: namesIn(tree, text, language) };
    case 'typescript':
    case 'tsx':
      return {
        faults: await typescriptFaults(text, language === 'tsx'),
        names: namesIn(tree, text, 'javascript'),
      };
    case 'python':
      return {
        faults: pythonFaults(text, grammarFaults(tree, text)),
        names: namesIn(tree, text, language),
      };
    default: {
      const doubts = grammarFaults(tree, text);
      // Counting brackets finds the line better than the grammar does, but gives more false alarms,
      // so it is used only if the grammar objects too.
      const bracket = doubts.length > 0 && bracketFault(text.replace(C_STRING_OR_COMMENT, blanked));
      return {
        faults: bracket ? [{ ...bracket, isCertain: false }, ...doubts] : doubts,
        names: language === 'css' ? null : namesIn(tree, text, language),
      };
    }
  }
}
