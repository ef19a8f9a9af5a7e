export type ErrorCode =
  | 'bad-address'
  | 'not-a-repository'
  | 'unreachable'
  | 'blocked-by-cors'
  | 'needs-sign-in'
  | 'server-error'
  | 'connection-cut'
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
  | 'branch-exists'
  | 'needs-force'
  | 'push-rejected'
  | 'limit'
  | 'storage'
  | 'storage-blocked'
  | 'cancelled'
  | 'unexpected';

/** An error as plain data, which survives the trip out of the worker. */
export interface Problem {
  code: ErrorCode;
  /** The cause, in words for someone who has never used git. */
  message: string;
  /** The next move. */
  hint: string;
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
  /** The name of a repository that is needed. */
  repository?: string;
}

export class TreeringError extends Error implements Problem {
  readonly code: ErrorCode;
  readonly hint: string;

  readonly detail?: Detail;

  constructor(code: ErrorCode, message: string, hint: string, detail?: Detail) {
    super(message);
    this.name = 'TreeringError';
    this.code = code;
    this.hint = hint;
    this.detail = detail;
  }
}

export function toProblem(error: unknown): Problem {
  if (error instanceof TreeringError) {
    return { code: error.code, message: error.message, hint: error.hint, detail: error.detail };
  }
  if (error instanceof Error && error.name === 'AbortError') {
    return { code: 'cancelled', message: 'Cancelled.', hint: 'Nothing was changed.' };
  }
  return {
    code: 'unexpected',
    message: `Treering ran into a fault of its own: ${error instanceof Error ? error.message : String(error)}`,
    hint: 'Reload the page and try again.',
  };
}
