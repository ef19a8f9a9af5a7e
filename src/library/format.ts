import { storedByNewerVersion } from '../base/storage-error.ts';

/**
 * The version of stored records, written into each kind that was added in format 3.
 * docs/dev/stored-data.md lists them.
 */
export const FORMAT = 3;

export function refuseNewer<Stored extends { format: number } | undefined>(stored: Stored): Stored {
  if (stored && stored.format > FORMAT) throw storedByNewerVersion();
  return stored;
}
