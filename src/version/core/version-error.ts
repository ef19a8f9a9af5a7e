export class VersionError extends Error {
  override readonly name = 'VersionError';
  readonly reason: string;
  /** Where the text goes wrong, from 0. An operation that reads no text gives 0. */
  readonly position: number;

  constructor(reason: string, position = 0) {
    super(`${reason} (at position ${position})`);
    this.reason = reason;
    this.position = position;
  }
}

/** The result of `action`, or the `VersionError` that it throws. */
export function attempt<T>(action: () => T): T | VersionError {
  try {
    return action();
  } catch (error) {
    if (error instanceof VersionError) return error;
    throw error;
  }
}
