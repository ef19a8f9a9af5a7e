import { TreeringError } from '../base/errors.ts';
import type { History } from '../git/history.ts';
import { readFlat } from './flat.ts';
import { hasMarkers, readMarkers } from './markers.ts';
import { readMerges } from './merges.ts';
import { STRUCTURES, type Outline, type Reading, type Structure } from './outline.ts';

const READERS: Record<Structure, (history: History) => Reading> = {
  merges: readMerges,
  markers: readMarkers,
  flat: readFlat,
};

export function detectStructure(history: History): Structure {
  if (hasMarkers(history)) return 'markers';
  for (const { parents } of history.commits.values()) if (parents.length > 1) return 'merges';
  return 'flat';
}

export function parseStructure(text: string): Structure {
  const structure = STRUCTURES.find((name) => name === text.trim().toLowerCase());
  if (structure) return structure;
  throw new TreeringError(
    'bad-address',
    `Treering cannot read the structure “${text}”.`,
    `Choose one of these: ${STRUCTURES.join(', ')}.`,
  );
}

export function readOutline(history: History, structure = detectStructure(history)): Outline {
  return { structure, from: history.from, to: history.to, ...READERS[structure](history) };
}
