import type { TimelineEntry } from '../../engine/versions-session.ts';

export const PAGE_SIZE = 300;

export interface SeriesGroup {
  series: string;
  entries: TimelineEntry[];
}

/** In a long list only the matches are shown, since they could all lie beyond the first page. */
export function listedEntries(
  entries: TimelineEntry[],
  matching: string[] | null,
): TimelineEntry[] {
  if (!matching || entries.length <= PAGE_SIZE) return entries;
  const names = new Set(matching);
  return entries.filter(({ name }) => names.has(name));
}

/** Neighbours in one series go together. A series that comes back later starts a new group. */
export function groupBySeries(entries: readonly TimelineEntry[]): SeriesGroup[] {
  const groups: SeriesGroup[] = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    if (last?.series === entry.series) last.entries.push(entry);
    else groups.push({ series: entry.series, entries: [entry] });
  }
  return groups;
}

/** At most two are picked: a third takes the place of the first. */
export function togglePick(picked: readonly string[], name: string): string[] {
  if (picked.includes(name)) return picked.filter((each) => each !== name);
  return [...picked.slice(-1), name];
}
