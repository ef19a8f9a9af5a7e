import { message } from '../messages/messages.ts';
import type { TestOutcome } from './protocol.ts';

/** The outcome of a test that needs a part of its framework, or a plug-in, that is not here. */
export function unsupported(name: string): Omit<TestOutcome, 'name'> {
  return {
    outcome: 'skipped',
    isUnsupported: true,
    message: message('This test needs “{name}”, which Treering does not have.', { name }),
  };
}
