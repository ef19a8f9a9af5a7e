import { isTranslated, say, type Message } from '../../messages/messages.ts';
import { LABELS, saidHtml } from '../../render/words-html.ts';

/** Puts what the renderer wrote with `wordsHtml` or `labelHtml` into the reader's language. */
export function sayAgain(root: Element): void {
  if (!isTranslated()) return;
  for (const element of root.querySelectorAll<HTMLElement>('[data-words]')) {
    element.innerHTML = saidHtml(JSON.parse(element.dataset.words ?? '') as Message);
    // The text around it is in the tutorial's language.
    element.lang = document.body.lang;
    // Only once, or a control that has been added inside it would be lost.
    delete element.dataset.words;
  }
  for (const element of root.querySelectorAll<HTMLElement>('[data-label-words]')) {
    const words = JSON.parse(element.dataset.labelWords ?? '') as Message;
    const attribute = LABELS.find((name) => element.hasAttribute(name));
    if (attribute) element.setAttribute(attribute, say(words));
  }
}
