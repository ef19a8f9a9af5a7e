import type { LastRead } from '../../engine/identity/earlier-editions.ts';
import { currentLearner, firstLearnerId } from '../../library/learners.ts';
import { readPlace, writePlace } from '../../library/page/places.ts';
import { readSpot, type Spot } from '../../library/page/spots.ts';
import { tutorialOf, type LibraryRecord } from '../../library/records.ts';
import { SAMPLE_TITLES } from '../../library/repo-address.ts';
import { traitsOf } from '../../library/traits.ts';
import { STEP_PART } from '../reader/step-address.ts';
import { formatAddress, parseAddress, type Address } from './address.ts';

/** In a stored query: the learner was in Do it myself, and must not come back to the answer. */
const AT_DESK = 'desk';
/** In a stored query: the id of the learner who was there. */
const BY = 'by';
const START: Spot = { step: '', hash: '', isAtDesk: false };

export function notePlace(
  id: string,
  address: Address,
  { step, isAtDesk }: Omit<Spot, 'hash'>,
): void {
  const more = [step && `&${STEP_PART}=${step}`, isAtDesk && `&${AT_DESK}`].filter(Boolean);
  const by = `&${BY}=${currentLearner().id}`;
  writePlace(id, formatAddress({ ...address, lang: '' }) + more.join('') + by + location.hash);
}

/**
 * Where to reopen an entry: the address last used on this device, at the current learner's own
 * step.
 */
export function lastPlace(record: LibraryRecord): Spot & { address: Address; title: string } {
  const { id, kind, key, url, name } = record;
  const { onlyHere, isWrittenHere } = traitsOf(record);
  const { search, searchParams, hash } = new URL(
    readPlace(id),
    location.href.replace(/[?#].*/, ''),
  );
  const address = parseAddress(search);
  // Earlier releases stored a course's translation as `lang`.
  address.translation ||= address.lang;
  // Do not trust a bundle's stored `repo`: it may be relative to another copy of the app on this
  // origin.
  if (kind !== 'git' || !address.repo)
    address.repo = onlyHere || SAMPLE_TITLES.has(key) ? key : url;
  // Reopen the lesson itself, and not a branch that it was saved as.
  if (isWrittenHere) Object.assign(address, { to: '', from: '', structure: '', branch: '' });
  const title = address.title || name;
  const learner = currentLearner().id;
  if ((searchParams.get(BY) ?? firstLearnerId()) !== learner) {
    const spot = readSpot(tutorialOf(record), learner) ?? START;
    return { ...spot, address: { ...address, mode: '' }, title };
  }
  const step = searchParams.get(STEP_PART) ?? '';
  return { address, title, hash, step, isAtDesk: searchParams.has(AT_DESK) };
}

export function lastRead(record: LibraryRecord): LastRead {
  return { id: record.id, selection: lastPlace(record).address };
}
