import type { LibraryRecord } from '../../library/records.ts';
import { LESSON, SAMPLE_TITLES } from '../../library/repo-address.ts';
import { readStored, writeStored } from '../../library/page/local.ts';
import { formatAddress, parseAddress, type Address } from './address.ts';

/** Where each repository was last read: a query and a fragment, by its id in the library. */
const places = (): Record<string, string> => readStored<Record<string, string>>('places', {});

/** In a stored query: the learner was in Do it myself, and must not come back to the answer. */
const AT_DESK = 'desk';

export function notePlace(id: string, address: Address, isAtDesk: boolean): void {
  const query = formatAddress(address) + (isAtDesk ? `&${AT_DESK}` : '');
  writeStored('places', { ...places(), [id]: query + location.hash });
}

export function forgetPlace(id: string): void {
  writeStored('places', { ...places(), [id]: undefined });
}

export function lastPlace({ id, kind, key, url, name }: LibraryRecord): {
  address: Address;
  hash: string;
  title: string;
  isAtDesk: boolean;
} {
  const { search, searchParams, hash } = new URL(
    places()[id] ?? '',
    location.href.replace(/[?#].*/, ''),
  );
  const address = parseAddress(search);
  // A bundle's address may be relative to another copy of the app on this origin.
  if (kind !== 'git' || !address.repo)
    address.repo = kind === 'import' || SAMPLE_TITLES.has(key) ? key : url;
  // A branch that a lesson was saved as is only a copy of it.
  if (key.startsWith(LESSON))
    Object.assign(address, { to: '', from: '', structure: '', branch: '' });
  return { address, hash, title: address.title || name, isAtDesk: searchParams.has(AT_DESK) };
}
