import { storedByNewerVersion } from '../base/storage-error.ts';

/** Of the records that format 3 brought. docs/dev/stored-data.md lists them all. */
export const FORMAT = 3;

export function refuseNewer<Stored extends { format: number } | undefined>(stored: Stored): Stored {
  if (stored && stored.format > FORMAT) throw storedByNewerVersion();
  return stored;
}
