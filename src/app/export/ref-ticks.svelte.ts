// Which of a repository's branches and tags go out. Every view and download shares the one choice.
import { SvelteMap } from 'svelte/reactivity';
import type { Ticks } from '../../publish/repository-site/ref-choice.ts';
import { readStored, removeStored, writeStored } from '../settings/stored.ts';

/** Among the ticks, for the tags of a push or a bundle. */
export const ALL_TAGS = 'tags';

const changed = new SvelteMap<string, Ticks>();
const storedName = (id: string): string => `left-out.${id}`;

export function ticksOf(id: string): Ticks {
  return changed.get(id) ?? readStored<Ticks>(storedName(id), {});
}

export const goesWithTags = (id: string): boolean => ticksOf(id)[ALL_TAGS] ?? true;

/** What is left out stays so. A tick lasts only for the visit, since its branch may yet gain secrets. */
export function tick(id: string, keys: readonly string[], isTicked: boolean): void {
  const ticks = { ...ticksOf(id), ...Object.fromEntries(keys.map((key) => [key, isTicked])) };
  changed.set(id, ticks);
  writeStored(storedName(id), Object.fromEntries(Object.entries(ticks).filter(([, on]) => !on)));
}

export function forgetRefTicks(id: string): void {
  changed.delete(id);
  removeStored(storedName(id));
}
