import { say } from '../messages/messages.ts';
import type { LineFault } from './read-code.ts';

/**
 * The faults of a file that an earlier version did not have. A file that certainly did not parse
 * cannot get worse; a grammar's doubts count only at lines that it did not doubt before.
 */
export function newFaults(now: readonly LineFault[], before: readonly LineFault[]): LineFault[] {
  if (before.some(({ isCertain }) => isCertain)) return [];
  const isKnown = ({ text, message }: LineFault): boolean =>
    before.some((old) => old.text === text && say(old.message) === say(message));
  return now.filter((fault) => fault.isCertain || !isKnown(fault));
}
