// bookingit's cache/ folder. Each file holds a language, a file name, and then what was shown.
import { TreeringError } from '../../base/errors.ts';
import type { Directive } from '../../render/directive.ts';
import { readText, type Files } from './book-files.ts';

export interface Cached {
  path: string;
  text: string;
}

/** What bookingit joins to name the file. The repository's name is not among them. */
function keysOf(directive: Directive): string[] {
  switch (directive.kind) {
    case 'local':
      return [directive.path];
    case 'file':
      return [directive.path, directive.revision];
    case 'diff':
      return [directive.path || '.', `${directive.from || `${directive.to}^`}..${directive.to}`];
    case 'command':
      if (directive.repo === null) return [`${directive.command}_`];
      return [directive.revision, `${directive.command}_`];
  }
}

export async function readCached(files: Files, directive: Directive): Promise<Cached | null> {
  const name = keysOf(directive)
    .join('__')
    .replace(/[#/!\s><]/g, '_');
  const path = `cache/${name.normalize()}`;
  const [, fileName, ...lines] = (await readText(files, path))?.split('\n') ?? [];
  if (fileName === undefined) return null;
  // `cat a/b` and `cat a b` share one name, and so do the files `a/b` and `a_b`.
  const isSame =
    directive.kind === 'command'
      ? lines.shift()?.trim() === `> ${directive.command}`
      : fileName.trim().replace(/\/$/, '').normalize() === (directive.path || '.').normalize();
  return isSame ? { path, text: lines.join('\n') } : null;
}

/** Whether a failure is one that the cache can make up for. */
export function isAbsent(error: unknown): error is TreeringError {
  const codes = ['missing-repository', 'unknown-revision', 'not-included'];
  return error instanceof TreeringError && codes.includes(error.code);
}
