// Whether one lesson goes on with the code of another.
import { toBinaryString } from '../../base/bytes.ts';
import { baseName } from '../../base/paths.ts';
import type { TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { isAuthored, isMarkdownPath } from './file-kinds.ts';

const MOST_FILES = 40;
const LARGEST_READ = 200_000;
/** Of the smaller lesson's lines, how many the other has to have. */
const SHARED = 0.25;
/** Unrelated programs have these lines in common too. */
const BOILERPLATE =
  /^(<\/?(!doctype|html|head|body|meta|link|script|style|div)\b[^>]*>(<\/\w+>)?$|(import|from|using|package|#include)\b|if __name__|(def |int |func |fn )?main\(|public static void main|return ?0?;?$|\}? ?else\b|["']use strict)/i;

/** Those of a lesson's files that are compared, the nearest to its root first. */
export function comparedFiles(files: readonly TreeFile[]): TreeFile[] {
  return files
    .filter(({ path, kind }) => kind !== 'submodule' && isAuthored(path) && !isMarkdownPath(path))
    .sort((a, b) => a.path.split('/').length - b.path.split('/').length)
    .slice(0, MOST_FILES);
}

/** Spaces and numbers aside, since a lesson often changes only those. */
async function tellingLines(
  objects: ObjectStore,
  files: readonly TreeFile[],
): Promise<Set<string>> {
  const lines = new Set<string>();
  for (const { id } of files) {
    const bytes = await objects.blob(id);
    if (bytes.length > LARGEST_READ || bytes.includes(0)) continue;
    for (const written of toBinaryString(bytes).split(/[\r\n]+/)) {
      const line = written.replace(/^\xef\xbb\xbf/, '').trim();
      const isTelling = line.length > 5 && /[(=<:;{]/.test(line) && !BOILERPLATE.test(line);
      if (isTelling) lines.add(line.replace(/\s+/g, '').replace(/\d+/g, '0'));
    }
  }
  return lines;
}

const namesOf = (files: readonly TreeFile[]): string[] =>
  files.map(({ path }) => baseName(path).replace(/\d+/g, ''));

export async function sharesCode(
  objects: ObjectStore,
  earlier: readonly TreeFile[],
  later: readonly TreeFile[],
): Promise<boolean> {
  const [was, is] = [await tellingLines(objects, earlier), await tellingLines(objects, later)];
  const fewest = Math.min(was.size, is.size);
  // With no lines to go by, it is taken to go on, as most lessons do.
  if (fewest === 0) return true;
  const shared = [...is].filter((line) => was.has(line)).length;
  const names = new Set(namesOf(earlier));
  // A program that keeps its name may have been largely rewritten.
  const isNamesake = namesOf(later).some((name) => names.has(name));
  return shared >= fewest * (isNamesake ? SHARED / 2 : SHARED);
}
