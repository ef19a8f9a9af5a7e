import { say, type Message } from '../../messages/messages.ts';
import { LABELS, saidHtml } from '../../render/words-html.ts';
import { language } from '../language/language.svelte.ts';

/** Puts what the renderer wrote with `wordsHtml` or `labelHtml` into the reader's language. */
export function sayAgain(root: Element): void {
  const { tag } = language;
  for (const element of root.querySelectorAll<HTMLElement>('[data-words]')) {
    // Only when the language differs, or a control that has been added inside it would be lost.
    if ((element.lang || 'en') === tag) continue;
    element.innerHTML = saidHtml(JSON.parse(element.dataset.words ?? '') as Message);
    element.lang = tag;
    // Or an Arabic date after a Latin name would be drawn in the wrong order.
    if (element.tagName === 'SPAN') element.dir = document.body.dir;
  }
  for (const element of root.querySelectorAll<HTMLElement>('[data-label-words]')) {
    const words = JSON.parse(element.dataset.labelWords ?? '') as Message;
    const attribute = LABELS.find((name) => element.hasAttribute(name));
    if (attribute) element.setAttribute(attribute, say(words));
  }
}
