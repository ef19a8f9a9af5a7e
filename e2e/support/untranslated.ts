// In the test language every letter of a message has an accent, so a plain word missed the catalogue.
import { expect } from '@playwright/test';

/** Runs in the page. Everything in it that is shown or read out. */
function textsOfPage() {
  const texts = [document.title];
  const visit = (element) => {
    if (element.matches('script, noscript, style')) return;
    for (const name of ['alt', 'aria-label', 'placeholder', 'title'])
      texts.push(element.getAttribute(name) ?? '');
    for (const part of ['::before', '::after'])
      texts.push(/^"(.*)"/.exec(getComputedStyle(element, part).content)?.[1] ?? '');
    for (const node of [...element.childNodes, ...(element.shadowRoot?.childNodes ?? [])]) {
      if (node instanceof Text) texts.push(node.data);
      // What is folded away may be said only once it is opened.
      else if (node instanceof Element && getComputedStyle(node).display !== 'none') visit(node);
    }
  };
  visit(document.body);
  return texts;
}

const wordsOf = (text) =>
  text
    .toLowerCase()
    .replace(/https?:\S+/g, '')
    .match(/(?<![\p{L}\d])[a-z]{2,}(?![\p{L}\d])/gu) ?? [];

/** Gives a check that fails on any plain word that is not in `allowed`, and lets the test go on. */
export function translatedBut(allowed) {
  const known = new Set(wordsOf(allowed));
  return async (page, view) => {
    const texts = await page.evaluate(textsOfPage);
    const missed = texts.filter((text) => wordsOf(text).some((word) => !known.has(word)));
    expect.soft(missed, view).toEqual([]);
    expect(texts.join(), view).toContain('⟦');
  };
}
