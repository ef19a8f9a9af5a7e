// The choices of what goes out, so that whatever shows them follows a change.
import { SvelteMap } from 'svelte/reactivity';
import { readChoices, writeChoices, type WayOut } from '../../library/page/kept-back.ts';
import type { Ticks } from '../../publish/outgoing/offer.ts';

/** How often each repository's have changed. */
const changes = new SvelteMap<string, number>();

export function ticksOf(id: string, way: WayOut): Ticks {
  changes.get(id);
  return readChoices(id, way);
}

export function tick(id: string, way: WayOut, keys: readonly string[], isTicked: boolean): void {
  writeChoices(id, way, keys, isTicked);
  changes.set(id, (changes.get(id) ?? 0) + 1);
}
