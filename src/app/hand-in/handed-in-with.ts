import { getContext } from 'svelte';
import type { ToHandIn } from '../../exercise/hand-in/gather.ts';
import type { TutorialSource } from '../../render/tutorial.ts';

type HandedInWith = (source: TutorialSource, title: string) => Promise<ToHandIn>;

const KEY = Symbol();

/** The app knows of classes. A site does not, and must not load the code that does. */
export function handedInWithContext(find: HandedInWith): Map<symbol, HandedInWith> {
  return new Map([[KEY, find]]);
}

const alone: HandedInWith = async (source, title) => ({
  title,
  lessons: [{ tutorial: source.tutorial, title, source }],
});

export function getHandedInWith(): HandedInWith {
  return getContext<HandedInWith | undefined>(KEY) ?? alone;
}
