import { say } from '../messages/messages.ts';
import type { LineFault } from './read-code.ts';

/**
 * The faults that an earlier version of a file did not have. None if that version certainly did not
 * parse. An uncertain fault counts only if the same line did not have it before.
 */
export function newFaults(now: readonly LineFault[], before: readonly LineFault[]): LineFault[] {
  if (before.some(({ isCertain }) => isCertain)) return [];
  const isKnown = ({ text, message }: LineFault): boolean =>
    before.some((old) => old.text === text && say(old.message) === say(message));
  return now.filter((fault) => fault.isCertain || !isKnown(fault));
}
