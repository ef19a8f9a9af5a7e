import { transferHandlers } from 'comlink';
import { toProblem, TreeringError, type Problem } from '../base/errors.ts';

/** Makes comlink carry an error's code and hint. Both the page and the worker call this once. */
export function carryErrors(): void {
  const original = transferHandlers.get('throw');
  transferHandlers.set('throw', {
    canHandle: (value): value is { value: unknown } => original?.canHandle(value) ?? false,
    serialize: (thrown) => [toProblem((thrown as { value: unknown }).value), []],
    deserialize(problem) {
      const { code, message, hint, detail } = problem as Problem;
      throw new TreeringError(code, message, hint, detail);
    },
  });
}
