import { naturalOrder } from '../base/words.ts';
import type { NamedRef } from '../git/refs.ts';

/** Versions of one tutorial: refs that differ only in a date or number at the end of their names. */
export interface EditionGroup {
  stem: string;
  /** Newest first. */
  editions: NamedRef[];
}

const EDITION = /^(.*?[a-z][-_@/]v?)(\d+(?:[.-]\d+)*)$/i;
/** These count the parts of one thing, not its editions. */
const NOT_EDITIONS =
  /(^|[-_@/])(release[sd]?|rel|version|step|chapter|ch|part|lesson|day|week|stage|exercise|unit|issue|pr|bug|fix|patch)s?\d*[-_@/]v?$|^(dependabot|renovate)\//i;

/** Those dated by name come first, then the larger groups. */
export function editionGroups(refs: readonly NamedRef[]): EditionGroup[] {
  const groups = new Map<string, NamedRef[]>();
  for (const ref of refs) {
    const stem = EDITION.exec(ref.name)?.[1];
    if (!stem || NOT_EDITIONS.test(stem) || ref.name.startsWith('origin/')) continue;
    if (!groups.has(stem)) groups.set(stem, []);
    groups.get(stem)?.push(ref);
  }
  const rank = ({ editions }: EditionGroup): number =>
    editions.length + (isDated(editions[0]?.name ?? '') ? 1e6 : 0);
  return [...groups]
    .map(([stem, editions]) => ({
      stem,
      editions: editions.sort((a, b) => naturalOrder(b.name, a.name)),
    }))
    .filter(({ editions }) => editions.length > 1)
    .sort((a, b) => rank(b) - rank(a));
}

function isDated(name: string): boolean {
  return /^(19|20)\d\d[.-]?[01]\d[.-]?[0-3]\d/.test(EDITION.exec(name)?.[2] ?? '');
}

/** The name for an edition made from `source`; null when this repository has no editions. */
export function nextEditionName(
  source: string,
  refs: readonly NamedRef[],
  today: Date,
): string | null {
  const groups = editionGroups(refs).filter(({ editions }) =>
    editions.some(({ kind }) => kind === 'branch'),
  );
  const own = groups.find(({ editions }) => editions.some(({ name }) => name === source))
    ?.editions[0]?.name;
  const standsAlone = isDated(source) || /[-_]v\d[\d.]*$/.test(source) ? source : undefined;
  const newest =
    own ?? standsAlone ?? groups.map(({ editions }) => editions[0]?.name ?? '').find(isDated);
  const [, stem, number] = EDITION.exec(newest ?? '') ?? [];
  if (!newest || !stem || !number) return null;

  const pad = (value: number, like: string): string => String(value).padStart(like.length, '0');
  const bumped = (text: string): string =>
    text.replace(/\d+$/, (last) => pad(Number(last) + 1, last));
  const dot = /^\d{4}([.-]?)/.exec(number)?.[1] ?? '';
  const date = [
    today.getFullYear(),
    pad(today.getMonth() + 1, '00'),
    pad(today.getDate(), '00'),
  ].join(dot);
  let name = stem + (isDated(newest) ? date : bumped(number));
  const taken = new Set(refs.map((ref) => ref.name));
  if (isDated(newest) && taken.has(name)) name += '-2';
  while (taken.has(name)) name = bumped(name);
  return name;
}
