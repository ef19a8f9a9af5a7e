// The app keeps a register of a tutorial's steps. The command has only the repository, and perhaps its last build.
import { join } from 'node:path';
import { shortDigest } from '../base/digest.ts';
import { identifySteps } from '../engine/identity/step-ids.ts';
import type { Identity } from '../library/edition.ts';
import { tutorialOf } from '../library/records.ts';
import { readRegister, writeRegister } from '../library/register.ts';
import { identify } from '../outline/identity/identify.ts';
import { SITE_FILES, stepsOfSite, type SiteData } from '../publish/site/format.ts';
import { textAt } from './list-files.ts';
import type { Tutorial } from './open-tutorial.ts';

/**
 * Two editions that name one register must agree on every id, so the register is named after the ids.
 * The same history then gives the same site on any machine. When a rewrite changes the ids, the
 * learner's side sees another register, pairs the steps itself, and moves the work.
 */
export async function lastingIdentity(
  { entry, selected }: Tutorial,
  lastBuild?: string,
): Promise<Identity> {
  const tutorial = tutorialOf(entry.origin);
  const earlier = lastBuild ? readSite(lastBuild) : null;
  if (earlier?.tutorial === tutorial)
    await identify(tutorial, { name: 'last-build', steps: stepsOfSite(earlier.contents) });
  const identity = await identifySteps(entry, selected);
  const register = shortDigest(identity.steps.map(({ id }) => id).join());
  await writeRegister(tutorial, { ...(await readRegister(tutorial)), id: register });
  return { ...identity, register };
}

/** Null where there is none that can be read. Its data is the last argument of one call. */
function readSite(folder: string): SiteData | null {
  const script = textAt(join(folder, SITE_FILES.tutorial));
  try {
    return JSON.parse(script.slice(script.indexOf('{'), script.lastIndexOf(')')));
  } catch {
    return null;
  }
}
