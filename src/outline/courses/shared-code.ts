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

async function linesIn(objects: ObjectStore, files: readonly TreeFile[]): Promise<string[]> {
  const texts: string[] = [];
  for (const { id } of files) {
    const bytes = await objects.blob(id);
    if (bytes.length <= LARGEST_READ && !bytes.includes(0)) texts.push(toBinaryString(bytes));
  }
  return texts
    .flatMap((text) => text.replace(/^\xef\xbb\xbf/, '').split(/[\r\n]+/))
    .map((line) => line.trim())
    .filter((line) => line.length > 5 && /[(=<:;{]/.test(line));
}

/** Spaces and numbers aside, since a lesson often changes only those. */
function compare(earlier: string[], later: string[]): { shared: number; fewest: number } {
  const tidied = (lines: string[]): Set<string> =>
    new Set(lines.map((line) => line.replace(/\s+/g, '').replace(/\d+/g, '0')));
  const [was, is] = [tidied(earlier), tidied(later)];
  return {
    shared: [...is].filter((line) => was.has(line)).length,
    fewest: Math.min(was.size, is.size),
  };
}

const namesOf = (files: readonly TreeFile[]): string[] =>
  files.map(({ path }) => baseName(path).replace(/\d+/g, ''));

/** With no lines to go by, a lesson is taken to go on, as most do. */
export async function sharesCode(
  objects: ObjectStore,
  earlier: readonly TreeFile[],
  later: readonly TreeFile[],
): Promise<boolean> {
  const [was, is] = [await linesIn(objects, earlier), await linesIn(objects, later)];
  const telling = (lines: string[]): string[] => lines.filter((line) => !BOILERPLATE.test(line));
  const { shared, fewest } = compare(telling(was), telling(is));
  const names = new Set(namesOf(earlier));
  if (!namesOf(later).some((name) => names.has(name))) return shared >= fewest * SHARED;
  // A program that keeps its name may be largely rewritten, and may begin as little but boilerplate.
  return shared >= (fewest * SHARED) / 2 || (fewest <= 2 && compare(was, is).shared > 0);
}
