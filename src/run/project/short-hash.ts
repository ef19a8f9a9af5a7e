import CRC32 from 'crc-32';

/** Tells one file's scoped names from another's. */
export function shortHash(path: string): string {
  return (CRC32.str(path) >>> 0).toString(36);
}
