import { dataUrl } from '../../base/bytes.ts';

/**
 * A data URL is the one kind that every browser lets a sandbox read, draw and run. This one carries
 * its file's name, which tells equal modules apart, and is what a script that looks at it expects.
 */
export function fileUrl(type: string, name: string, bytes: Uint8Array): string {
  return dataUrl(`${type};file=${name.replace(/[^\w./-]/gu, escaped)}`, bytes);
}

function escaped(character: string): string {
  return `~${character.codePointAt(0)?.toString(16)}`;
}
