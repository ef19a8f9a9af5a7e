import { roleOf } from '../diff/file-role.ts';
import { isPlainMerge } from './message.ts';

const CHORE =
  /^(chore|build|ci|deps)\b|\b(bump|release|version|dependenc(y|ies))\b|^v?\d+\.\d+\.\d+/i;
const TOUCH_UP = /^update readme(\.\w+)?$|\b(typos?|badges?)\b/i;

/** Whether a step of a flat history teaches nothing. One that changes any code or test is kept. */
export function isHousekeeping(
  { title, prose, isMerge }: { title: string; prose: string; isMerge: boolean },
  paths: readonly string[],
): boolean {
  // Its diff only repeats the steps before it.
  if (isMerge && isPlainMerge(title)) return true;
  if (paths.length === 0) return prose === '';
  return paths.every((path) => {
    const role = roleOf(path, {});
    if (role === 'setup') return CHORE.test(title);
    if (role === 'text') return TOUCH_UP.test(title);
    return role === 'housekeeping' || role === 'generated' || role === 'vendored';
  });
}
