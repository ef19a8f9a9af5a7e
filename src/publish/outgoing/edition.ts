import { isOfOneCommit, type Outline } from '../../outline/outline.ts';
import { linkForPupils } from './links.ts';

const VERSION_PARTS = ['range', 'syntax', 'scheme', 'format', 'prefix'];

/** How a lesson's bundle is read, from the address at which its author reads it. */
export function editionAddress(
  { structure, from }: Outline,
  branch: string,
  address: Record<string, string> = {},
): Record<string, string> {
  const parts = {
    to: branch,
    // A course that lies in one commit goes out without its history.
    from: isOfOneCommit(structure) ? '' : from,
    // A text course goes out as a set of separate lessons, so it is read back as one.
    structure: structure === 'text' ? 'exercises' : structure,
    translation: address.translation,
    page: address.page,
    result: linkForPupils(address.result),
    source: linkForPupils(address.source),
  };
  // Keep the version settings only for releases. A draft made from releases has its own sections.
  const versions =
    structure === 'releases' ? VERSION_PARTS.map((name) => [name, address[name]]) : [];
  return Object.fromEntries([...Object.entries(parts), ...versions].filter(([, value]) => value));
}
