import { TreeringError } from '../base/errors.ts';

/** A mistake in a template, raised by code that does not know where it is. `locate` adds that. */
export class Fault extends Error {
  readonly hint: string;

  constructor(message: string, hint = 'Correct the template, then try again.') {
    super(message);
    this.hint = hint;
  }
}

export function locate(error: unknown, file: string, line: number): unknown {
  return error instanceof Fault
    ? new TreeringError('bad-template', `${file}, line ${line}: ${error.message}`, error.hint)
    : error;
}

/** A stranger's text, cut to a length that suits a message. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}
