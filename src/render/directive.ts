import { decodePath } from '../base/paths.ts';

/** A code block that stands for something to quote, in bookingit's syntax. */
export type Directive =
  /** `git://repo.git/path#rev` */
  | { kind: 'file'; repo: string; path: string; revision: string }
  /** `git://repo.git/path#a..b`; with no `a`, from the commit before; with no path, all files. */
  | { kind: 'diff'; repo: string; path: string; from: string; to: string }
  /** `git://repo.git/folder#rev!command`, or with no repository `sh://folder#command` */
  | {
      kind: 'command';
      repo: string | null;
      path: string;
      revision: string;
      command: string;
      shouldFail: boolean;
    }
  /** `file://path` */
  | { kind: 'local'; path: string };

export function revisionsOf(directive: Exclude<Directive, { kind: 'local' }>): string[] {
  const named = directive.kind === 'diff' ? [directive.from, directive.to] : [directive.revision];
  return named.filter(Boolean);
}

/**
 * Null for an ordinary code block, such as a plain `git://` address to clone. A string says what is
 * wrong with a directive. `repo` is a name without folders or `.git`, and empty for the open one.
 */
export function parseDirective(code: string): Directive | string | null {
  const line = code.trim();
  const [, scheme, place = '', rest] = /^(git|sh|file):\/\/([^#\n]*)(?:#(.*))?$/.exec(line) ?? [];
  if (!scheme) return null;
  if (scheme === 'file') return { kind: 'local', path: decodePath(place) };
  const run = (text: string): { command: string; shouldFail: boolean } => ({
    command: text.replace(/!nonzero$/, '').trim(),
    shouldFail: text.endsWith('!nonzero'),
  });
  if (scheme === 'sh') {
    return rest?.trim()
      ? { kind: 'command', repo: null, path: place, revision: '', ...run(rest) }
      : 'It names no command after a #.';
  }

  const [, folder, path = ''] = /^(.*?)\.git(?:\/(.*))?$/.exec(place) ?? [];
  if (rest === undefined) return path ? 'It names no revision after a #.' : null;
  if (folder === undefined) return 'It names no repository ending in .git.';
  const named = {
    repo: folder.slice(folder.lastIndexOf('/') + 1),
    path: decodePath(path).replace(/\/$/, ''),
  };
  if (rest.includes('!')) {
    return {
      kind: 'command',
      ...named,
      revision: rest.slice(0, rest.indexOf('!')),
      ...run(rest.slice(rest.indexOf('!') + 1)),
    };
  }
  const [from = '', to] = rest.trim().split('..');
  if (!(to ?? from)) return 'It names no revision after the #.';
  if (to !== undefined) return { kind: 'diff', ...named, from, to };
  return named.path
    ? { kind: 'file', ...named, revision: from }
    : { kind: 'diff', ...named, from: '', to: from };
}
