import { say, type Message } from '../../messages/messages.ts';
import { LABELS, saidHtml } from '../../render/words-html.ts';
import { language } from '../language/language.svelte.ts';

/** Puts what the renderer wrote with `wordsHtml` or `labelHtml` into the reader's language. */
export function sayAgain(root: Element): void {
  const { tag } = language;
  for (const element of root.querySelectorAll<HTMLElement>('[data-words]')) {
    // Skip what is in this language already: rewriting it would lose any control that was added
    // inside.
    if ((element.lang || 'en') === tag) continue;
    element.innerHTML = saidHtml(JSON.parse(element.dataset.words ?? '') as Message);
    element.lang = tag;
    // Without a direction, an Arabic date after a Latin name is drawn in the wrong order.
    if (element.tagName === 'SPAN') element.dir = document.body.dir;
  }
  for (const element of root.querySelectorAll<HTMLElement>('[data-label-words]')) {
    const words = JSON.parse(element.dataset.labelWords ?? '') as Message;
    const attribute = LABELS.find((name) => element.hasAttribute(name));
    if (attribute) element.setAttribute(attribute, say(words));
  }
}
