import { message, say, type Words } from '../messages/messages.ts';

export type ErrorCode =
  | 'bad-address'
  | 'not-a-repository'
  | 'unreachable'
  | 'blocked-by-cors'
  | 'needs-sign-in'
  | 'server-error'
  | 'connection-cut'
  | 'no-filters'
  | 'empty-repository'
  | 'sha256'
  | 'unknown-revision'
  | 'not-an-ancestor'
  | 'empty-range'
  | 'corrupt'
  | 'missing-object'
  | 'not-included'
  | 'missing-repository'
  | 'bad-range'
  | 'bad-name'
  | 'bad-configuration'
  | 'bad-template'
  | 'cannot-rewrite'
  | 'cannot-encode'
  | 'clash'
  | 'branch-exists'
  | 'needs-force'
  | 'push-rejected'
  | 'limit'
  | 'storage'
  | 'storage-blocked'
  | 'not-allowed'
  | 'cancelled'
  | 'unexpected';

/** An error as plain data, which survives the trip out of the worker. */
export interface Problem {
  code: ErrorCode;
  /** The cause, in words for someone who has never used git. */
  message: Words;
  /** What the user can do next. */
  hint: Words;
  detail?: Detail;
}

/** What the page needs in order to offer a way out. */
export interface Detail {
  /** The origin that asks for a sign-in. */
  signInAt?: string;
  /** The third party that the sign-in would pass through. */
  proxy?: string;
  /** The commit that would be overwritten. */
  tip?: string;
  /** The tags and branches that a push would move, and where the remote has them. */
  leases?: Record<string, string>;
  /** The text that typing clashes with, and its file if it has one. */
  clash?: { path: string; text: string };
  /** The name of a repository that is needed. */
  repository?: string;
  /** For a bug in Treering: the error's stack, and those of its causes. */
  trace?: string;
}

/**
 * An error that is meant for the user. `message` and `hint` are plain text, for logs and tests;
 * pass on `words`, which can be translated.
 */
export class TreeringError extends Error {
  readonly code: ErrorCode;
  readonly hint: string;
  readonly words: Pick<Problem, 'message' | 'hint'>;
  readonly detail?: Detail;

  constructor(code: ErrorCode, cause: Words, hint: Words, detail?: Detail) {
    super(say(cause));
    this.name = 'TreeringError';
    this.code = code;
    this.hint = say(hint);
    this.words = { message: cause, hint };
    this.detail = detail;
  }
}

/** The error for one of the app's own files that could not be loaded. */
export function failedToLoad(path?: string): TreeringError {
  return new TreeringError(
    'unreachable',
    path
      ? message('A part of Treering itself ({path}) could not be loaded.', { path })
      : message('A part of Treering itself could not be loaded.'),
    message('Check your network, then reload the page.'),
  );
}

export function toProblem(error: unknown): Problem {
  if (error instanceof TreeringError) {
    return { code: error.code, ...error.words, detail: error.detail };
  }
  if (error instanceof Error && error.name === 'AbortError') {
    return {
      code: 'cancelled',
      message: message('Cancelled.'),
      hint: message('Nothing was changed.'),
    };
  }
  const reason = error instanceof Error ? error.message : String(error);
  return {
    code: 'unexpected',
    message: message('Treering ran into a fault of its own: {reason}', { reason }),
    hint: message('Reload the page and try again.'),
    detail: { trace: traceOf(error) },
  };
}

/** A limit, since errors can name each other as causes in a loop. */
const MOST_CAUSES = 5;

function traceOf(error: unknown, causesLeft = MOST_CAUSES): string {
  if (!(error instanceof Error)) return String(error);
  const { stack = '', cause } = error;
  // Only Chromium begins a stack with the message.
  const own = stack.includes(error.message) ? stack : `${String(error)}\n${stack}`;
  if (cause === undefined || causesLeft === 0) return own;
  return `${own}\nCaused by: ${traceOf(cause, causesLeft - 1)}`;
}
