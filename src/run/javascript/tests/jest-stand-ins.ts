// What Jest's `expect` and mocks use of jest-util and jest-message-util, which need Node.

export const isPromise = (value: unknown): boolean => typeof Object(value).then === 'function';

export function pluralize(word: string, count: number): string {
  return `${count} ${word}${count === 1 ? '' : 's'}`;
}

export const ErrorWithStack = Error;

// Result shows the line of a failure, in place of a stack.
export const separateMessageFromStack = (): object => ({});
export const formatStackTrace = (): string => '';
export const formatExecError = (error: unknown): string => String(error);
