import { isSafeTemplate } from '../render/tutorial.ts';
import { misuse, TEXT } from './arguments.ts';

export const LINK_OPTIONS = { result: TEXT, source: TEXT, page: TEXT };

export const LINK_HELP = `  --result URL       Where a step’s Result leads. {commit}, {short} and {path} stand for the
  --source URL       commit’s id: whole, its first 7 digits, or split as ab/cdef….
  --page PATH        The page that Result opens.`;

export function refuseUnsafeLinks({ result, source }: { result?: string; source?: string }): void {
  const unsafe = [result, source].find((link) => link && !isSafeTemplate(link));
  if (unsafe) throw misuse('A link has to be a web address, or a relative one.');
}
