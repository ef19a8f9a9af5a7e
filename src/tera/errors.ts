/** A mistake in a template, with its place. It is the only error that leaves `Tera`. */
export class TeraError extends Error {
  /** The next move. */
  readonly hint: string;

  constructor(fault: Fault, file: string, line: number) {
    super(`${file}, line ${line}: ${fault.message}`);
    this.name = 'TeraError';
    this.hint = fault.hint;
  }
}

/** A mistake found by code that does not know where in a template it is, such as a filter. */
export class Fault extends Error {
  readonly hint: string;

  constructor(message: string, hint = 'Correct the template, then try again.') {
    super(message);
    this.hint = hint;
  }
}

/** Gives a fault its place. An error that has one already, or is no fault, is left as it is. */
export function locate(error: unknown, file: string, line: number): unknown {
  return error instanceof Fault ? new TeraError(error, file, line) : error;
}

/** A stranger's text, cut to a length that suits a message. */
export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;
}
