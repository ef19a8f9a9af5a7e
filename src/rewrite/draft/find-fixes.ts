import { message } from '../../messages/messages.ts';
import { afterAbsorbing } from './absorb.ts';
import type { DraftContext } from './draft-context.ts';
import { leaves } from './draft.ts';
import { hunksOf, type FileHunks } from './hunks.ts';
import { planByBlame, withoutHarm, type Absorption } from './plan-absorb.ts';

/** A step that may be a fix. */
export interface Fix {
  key: string;
  hasProse: boolean;
  /** Where its hunks would go, once the likely fixes above it have been absorbed. */
  plan: Absorption[];
  /** Whether it is ticked to begin with. */
  isLikely: boolean;
}

const SAYS_FIX =
  /^(fixup!|squash!|amend!|((hot|bug) ?)?fix|correct|repair)|\b(typos?|oops|whoops|forgot(ten)?|misspel\w+)\b/i;
const SAYS_TOUCH_UP =
  /^(adjust|tweak|update|reduce|increase|improve|polish|clean ?up|tidy|remove|delete|reword|minor|small)/i;
const SAYS_NEW = /^(add|implement|introduce|create|support|feat)/i;
/** In lines added or removed, whichever is more. */
const LARGEST_TOUCH_UP = 10;
const LARGEST_OFFERED = 40;

/**
 * Finds the steps that may be fixes of earlier ones. Most steps of a tutorial change earlier lines
 * on purpose, so a fix is only likely if its title says so, or if it is a small touch-up with no
 * prose that can be absorbed whole.
 */
export async function findFixes(start: DraftContext): Promise<Fix[]> {
  const steps = start.draft.isSet ? [] : leaves(start.draft.steps);
  const fixes: Fix[] = [];
  let context = start;
  for (const [done, { key, title, prose }] of steps.entries()) {
    await context.job.step({ phase: message('Looking for fixes'), done, total: steps.length });
    const trees = context.replayed.trees.get(key);
    if (!trees) break;
    const { added, removed } = sizeOf(await hunksOf(context.replayer.store, trees));
    const size = Math.max(added, removed);
    const saysFix = SAYS_FIX.test(title);
    if (!saysFix && size > LARGEST_OFFERED) continue;
    const isOffered = (plan: Absorption[]): boolean =>
      plan.some(({ to }) => to) && (saysFix || plan.every(({ to }) => to));

    const blamed = await planByBlame(context, key);
    if (!isOffered(blamed)) continue;
    const plan = await withoutHarm(context, key, blamed);
    if (!isOffered(plan)) continue;
    const onlyTouchesUp = SAYS_TOUCH_UP.test(title) || (added <= removed && !SAYS_NEW.test(title));
    // A step with prose is meant to be read, however small it is.
    const isSlight = size <= LARGEST_TOUCH_UP && onlyTouchesUp && !prose;
    const isLikely = saysFix || isSlight;
    fixes.push({ key, hasProse: prose !== '', plan, isLikely });
    if (isLikely) context = await afterAbsorbing(context, key, plan, true);
  }
  return fixes;
}

function sizeOf(files: readonly FileHunks[]): { added: number; removed: number } {
  const size = { added: 0, removed: 0 };
  for (const { oldStart, oldEnd, newStart, newEnd } of files.flatMap(({ hunks }) => hunks)) {
    size.added += newEnd - newStart;
    size.removed += oldEnd - oldStart;
  }
  return size;
}
