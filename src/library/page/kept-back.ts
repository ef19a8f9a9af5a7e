// Which of a repository's branches, tags and files go out. What is unticked for one way out is unticked for
// all, and stored. A tick holds for one way and one visit: a backup is no site, and a branch may yet gain secrets.
import { readStored, removeStored, writeStored } from './local.ts';

export type WayOut = 'site' | 'pack' | 'branch' | 'copy';

/** By the key of what is ticked. */
type Ways = Record<string, WayOut[]>;

interface Choices {
  unticked: Ways;
  ticked: Ways;
}

/** Unticks are here only where the browser would not store them, since another tab may add to the stored ones. */
const changed = new Map<string, Partial<Choices>>();
const storedName = (id: string): string => `left-out.${id}`;

function choicesOf(id: string): Choices {
  const own = changed.get(id);
  return {
    unticked: own?.unticked ?? readStored<Ways>(storedName(id), {}),
    ticked: own?.ticked ?? {},
  };
}

/** The boxes that the user has changed, for a repository's id in the library. */
export function readChoices(id: string, way: WayOut): Record<string, boolean> {
  const { unticked, ticked } = choicesOf(id);
  const ticks: Record<string, boolean> = {};
  for (const key of Object.keys(unticked)) ticks[key] = false;
  for (const [key, ways] of Object.entries(ticked)) {
    if (ways.includes(way)) ticks[key] = true;
  }
  return ticks;
}

/** An untick is taken back only where it was made. */
export function writeChoices(
  id: string,
  way: WayOut,
  keys: readonly string[],
  isTicked: boolean,
): void {
  const before = choicesOf(id);
  const unticked = { ...before.unticked };
  const ticked = { ...before.ticked };
  for (const key of keys) {
    const elsewhere = (unticked[key] ?? []).filter((each) => each !== way);
    unticked[key] = isTicked ? elsewhere : [...elsewhere, way];
    ticked[key] = isTicked ? [...(ticked[key] ?? []), way] : [];
  }
  const kept = Object.fromEntries(Object.entries(unticked).filter(([, ways]) => ways.length > 0));
  const isStored = writeStored(storedName(id), kept);
  changed.set(id, isStored ? { ticked } : { ticked, unticked: kept });
}

export function forgetKeptBack(id: string): void {
  changed.delete(id);
  removeStored(storedName(id));
}
