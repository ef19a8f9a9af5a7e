import type { LibraryRecord } from '../../library/records.ts';
import { LESSON, SAMPLE_TITLES } from '../../library/repo-address.ts';
import { readStored, writeStored } from '../settings/stored.ts';
import { parseAddress, type Address } from './address.ts';

/** Where each repository was last read: a query and a fragment, by its id in the library. */
const places = (): Record<string, string> => readStored<Record<string, string>>('places', {});

export function notePlace(id: string, place: string | undefined): void {
  writeStored('places', { ...places(), [id]: place });
}

export function lastPlace({ id, kind, key, url, name }: LibraryRecord): {
  address: Address;
  hash: string;
  title: string;
} {
  const { search, hash } = new URL(places()[id] ?? '', location.href.replace(/[?#].*/, ''));
  const address = parseAddress(search);
  // A bundle's address may be relative to another copy of the app on this origin.
  if (kind !== 'git' || !address.repo)
    address.repo = kind === 'import' || SAMPLE_TITLES.has(key) ? key : url;
  // A branch that a lesson was saved as is only a copy of it.
  if (key.startsWith(LESSON))
    Object.assign(address, { to: '', from: '', structure: '', branch: '' });
  return { address, hash, title: address.title || name };
}
