import type { Attachment } from 'svelte/attachments';

/** Gives the whole page a class while an element is there. Firefox has `:has()` only from 121. */
export function markPage(name: string): Attachment {
  return () => {
    const { classList } = document.documentElement;
    classList.add(name);
    return () => classList.remove(name);
  };
}
