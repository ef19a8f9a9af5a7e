// A catalogue as the page loads it: in two parts, with short keys.
import ts from 'typescript';
import type { CataloguePart } from '../../src/messages/catalogue-path.ts';
import type { Catalogue } from '../../src/messages/messages.ts';
import { shortKey } from '../../src/messages/short-key.ts';

/** The text of every string literal in some scripts. */
export function stringsIn(scripts: readonly string[]): Set<string> {
  const strings = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isStringLiteralLike(node)) strings.add(node.text);
    node.forEachChild(visit);
  };
  for (const script of scripts) visit(ts.createSourceFile('a.ts', script, ts.ScriptTarget.Latest));
  return strings;
}

export function buildCatalogue(
  catalogue: Catalogue,
  isOnStartPage: (english: string) => boolean,
): Record<CataloguePart, Catalogue> {
  const parts: Record<CataloguePart, Catalogue> = { start: {}, rest: {} };
  const englishByKey = new Map<string, string>();
  for (const [english, translated] of Object.entries(catalogue)) {
    const key = shortKey(english);
    const other = englishByKey.get(key);
    if (other) throw new Error(`"${english}" and "${other}" have the same key. Reword one.`);
    englishByKey.set(key, english);
    parts[isOnStartPage(english) ? 'start' : 'rest'][key] = translated;
  }
  return parts;
}
