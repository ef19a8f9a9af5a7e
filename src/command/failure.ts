// What goes wrong, as the command tells it.

export const EXIT = { done: 0, stepFailed: 1, couldNotServe: 1, couldNot: 2 } as const;

/** Like the engine's `TreeringError`, it has a cause and a next move. */
export class Failure extends Error {
  readonly hint: string;

  constructor(cause: string, hint = '') {
    super(cause);
    this.hint = hint;
  }
}

/** In place of the engine's hints that speak of the app's controls. */
const HINTS: Record<string, string> = {
  'unknown-revision':
    'Check the spelling. "git branch --all" and "git tag" list what this clone has.',
  'missing-object': 'Run "git fsck" to see what is missing, or make a fresh clone.',
  'empty-range': 'The base is no step itself, so give an earlier one.',
  'not-an-ancestor': 'Give a base that is in the history of the tip. "git log --graph" shows that.',
  'empty-repository': 'Make a first commit, then try again.',
  'not-a-repository':
    'In the project, run "git bundle create lesson.bundle --all", and give the path of that file.',
};

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'Permission is denied',
  EPERM: 'Permission is denied',
  EROFS: 'The disk can only be read',
  ENOSPC: 'The disk is full',
  ENOENT: 'There is no such file or folder',
  ENOTDIR: 'A file is where a folder is needed',
  EEXIST: 'A file is in the way',
  EISDIR: 'A folder is where a file is needed',
  ENAMETOOLONG: 'A name is too long for this disk',
};

export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return `treering: ${String(error)}`;
  const { message, code = '', path, hint } = error as NodeJS.ErrnoException & { hint?: string };
  if (hint !== undefined) return `treering: ${message}\n${HINTS[code] ?? hint}`.trimEnd();
  if (code.startsWith('ERR_PARSE_ARGS'))
    return `treering: ${message.replace(/\. To specify.*/s, '.')}\nAdd --help to see the options.`;
  if ('syscall' in error)
    return `treering: ${SYSTEM_CAUSES[code] ?? message}${path ? `: ${path}` : '.'}`;
  const detail = process.env.TREERING_DEBUG ? error.stack : 'Set TREERING_DEBUG=1 to see where.';
  return `treering: Treering ran into a fault of its own: ${message}\n${detail}`;
}
