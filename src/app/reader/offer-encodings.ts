import { mount, unmount } from 'svelte';
import EncodingChoice from './EncodingChoice.svelte';

export interface EncodingOffers {
  /** Puts a choice under each note on a file's encoding that has none yet. */
  add(): void;
  remove(): void;
}

/** The notes come from the renderer as HTML, so Svelte does not know of them. */
export function offerEncodings(
  holder: HTMLElement,
  choose: (path: string, encoding: string) => void,
): EncodingOffers {
  const mounted = new Map<HTMLElement, ReturnType<typeof mount>>();
  return {
    add() {
      for (const note of holder.querySelectorAll<HTMLElement>('.note[data-encoding]')) {
        if (mounted.has(note)) continue;
        const { encoding = '', path = '' } = note.dataset;
        const onchoose = (chosen: string): void => choose(path, chosen);
        mounted.set(note, mount(EncodingChoice, { target: note, props: { encoding, onchoose } }));
      }
    },
    remove() {
      for (const choice of mounted.values()) void unmount(choice);
      mounted.clear();
    },
  };
}
