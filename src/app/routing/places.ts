import type { LastRead } from '../../engine/identity/earlier-editions.ts';
import { readPlace, writePlace } from '../../library/page/places.ts';
import type { LibraryRecord } from '../../library/records.ts';
import { SAMPLE_TITLES } from '../../library/repo-address.ts';
import { traitsOf } from '../../library/traits.ts';
import { STEP_PART } from '../reader/step-address.ts';
import { formatAddress, parseAddress, type Address } from './address.ts';

/** In a stored query: the learner was in Do it myself, and must not come back to the answer. */
const AT_DESK = 'desk';

export interface Spot {
  /** The step's id, by which it is found in a later edition. */
  step: string;
  isAtDesk: boolean;
}

export function notePlace(id: string, address: Address, { step, isAtDesk }: Spot): void {
  const more = [step && `&${STEP_PART}=${step}`, isAtDesk && `&${AT_DESK}`].filter(Boolean);
  writePlace(id, formatAddress(address) + more.join('') + location.hash);
}

export function lastPlace(
  record: LibraryRecord,
): Spot & { address: Address; hash: string; title: string } {
  const { id, kind, key, url, name } = record;
  const { onlyHere, isWrittenHere } = traitsOf(record);
  const { search, searchParams, hash } = new URL(
    readPlace(id),
    location.href.replace(/[?#].*/, ''),
  );
  const address = parseAddress(search);
  // A bundle's address may be relative to another copy of the app on this origin.
  if (kind !== 'git' || !address.repo)
    address.repo = onlyHere || SAMPLE_TITLES.has(key) ? key : url;
  // A branch that a lesson was saved as is only a copy of it.
  if (isWrittenHere) Object.assign(address, { to: '', from: '', structure: '', branch: '' });
  return {
    address,
    hash,
    title: address.title || name,
    step: searchParams.get(STEP_PART) ?? '',
    isAtDesk: searchParams.has(AT_DESK),
  };
}

export function lastRead(record: LibraryRecord): LastRead {
  return { id: record.id, selection: lastPlace(record).address };
}
