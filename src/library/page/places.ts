// Where each entry of the library was last read: an address's query and fragment, by its id.
import { readRecord } from '../records.ts';
import { readStored, writeStored } from './local.ts';

const places = (): Record<string, string> => readStored<Record<string, string>>('places', {});

export function readPlace(id: string): string {
  return places()[id] ?? '';
}

/** Undefined forgets it. */
export function writePlace(id: string, place: string | undefined): void {
  writeStored('places', { ...places(), [id]: place });
}

export async function forgetPlacesOfRemoved(entries: readonly { id: string }[]): Promise<void> {
  for (const { id } of entries) if (!(await readRecord(id))) writePlace(id, undefined);
}
