// Which of a repository's branches and tags go out. What is unticked stays out of every download, and
// for good. A tick holds for one way out and one visit: a backup is no site, and a branch may yet gain secrets.
import { SvelteMap } from 'svelte/reactivity';
import type { Ticks } from '../../publish/repository-site/ref-choice.ts';
import { readStored, removeStored, writeStored } from '../settings/stored.ts';

export type WayOut = 'site' | 'pack' | 'branch';

/** Among the ticks, for the tags of a push or a bundle. */
export const ALL_TAGS = 'tags';

/** For each key, false or the ways out that it is ticked for. */
type Choices = Record<string, false | WayOut[]>;

const changed = new SvelteMap<string, Choices>();
const storedName = (id: string): string => `left-out.${id}`;
const choicesOf = (id: string): Choices =>
  changed.get(id) ?? readStored<Choices>(storedName(id), {});

export function ticksOf(id: string, way: WayOut): Ticks {
  const made = Object.entries(choicesOf(id)).filter(([, ways]) => !ways || ways.includes(way));
  return Object.fromEntries(made.map(([key, ways]) => [key, ways !== false]));
}

export const goesWithTags = (id: string): boolean => ticksOf(id, 'branch')[ALL_TAGS] ?? true;

export function tick(id: string, way: WayOut, keys: readonly string[], isTicked: boolean): void {
  const choices = { ...choicesOf(id) };
  for (const key of keys) choices[key] = isTicked ? [...(choices[key] || []), way] : false;
  changed.set(id, choices);
  const unticked = Object.entries(choices).filter(([, ways]) => !ways);
  writeStored(storedName(id), Object.fromEntries(unticked));
}

export function forgetRefTicks(id: string): void {
  changed.delete(id);
  removeStored(storedName(id));
}
