import type { Py } from './worker/brython.ts';

export interface Source {
  /** The module's. */
  name: string;
  file: string;
  text: string;
}

/** Python as JavaScript. The build and the worker both use this, each with its own Brython. */
export function translate(
  $B: Py,
  { name, file: filename, text }: Source,
  adapt?: (tree: Py) => void,
): string {
  $B.url2name[filename] = name;
  $B.file_cache[filename] = text;
  const ast = $B._PyPegen.run_parser(new $B.Parser(text, filename, 'file'));
  const symtable = $B._PySymtable_Build(ast, filename, $B.future_features(ast, filename));
  adapt?.(ast);
  return $B.js_from_root({ ast, symtable, filename, src: text }).js;
}
