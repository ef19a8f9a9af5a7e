import { TreeringError } from '../base/errors.ts';

export function corrupt(what: string): TreeringError {
  return new TreeringError(
    'corrupt',
    `The repository's data is damaged: ${what}.`,
    'Get a fresh copy and try again.',
  );
}
