// A step is rendered in the worker or ahead of time, where the user's language is not known. Each
// of Treering's own sentences therefore carries its message, which the page translates.
import { LRUCache } from 'lru-cache';
import { isTranslated, say, sayInParts, type Message } from '../messages/messages.ts';
import { showOddCharacters } from './diff/odd-characters.ts';
import { escapeHtml } from './html.ts';

/** A cache, since an export says a few sentences, such as "Show 12 more lines", thousands of times. */
const inEnglish = /* @__PURE__ */ new LRUCache<string, string>({
  max: 2000,
  memoMethod: afterName,
});

/**
 * An element that holds one message. A repository's own HTML cannot pass for one, since
 * prose/safe-html.ts lets no `data-` attribute through.
 */
export function wordsHtml(words: Message, tag = 'span', attributes = ''): string {
  const start = attributes ? `${tag} ${attributes}` : tag;
  const json = JSON.stringify(words);
  const rest = isTranslated() ? afterName(json) : inEnglish.memo(json);
  return `<${start} ${rest}</${tag}>`;
}

export const LABELS = ['alt', 'aria-label', 'data-note'] as const;

/** An attribute that holds words, with its message for the page to translate. */
export function labelHtml(attribute: (typeof LABELS)[number], words: Message): string {
  return `${attribute}="${escapeHtml(say(words))}" data-label-words="${escapeHtml(JSON.stringify(words))}"`;
}

/** The `data-words` attribute, the end of the opening tag, and the element's text. */
function afterName(json: string): string {
  // In single quotes, the many double ones of JSON need no escapes.
  const data = escapeHtml(json).replaceAll('&quot;', '"').replaceAll("'", '&#39;');
  return `data-words='${data}'>${saidHtml(JSON.parse(json))}`;
}

/** The message in the reader's language. A path stands in `<bdi>`, which shows its odd characters. */
export function saidHtml(words: Message): string {
  let html = '';
  for (const { tag, text } of sayInParts(words)) {
    if (tag === 'bdi') html += `<bdi>${showOddCharacters(escapeHtml(text))}</bdi>`;
    else if (tag === 'code') html += `<code>${escapeHtml(text)}</code>`;
    else html += escapeHtml(text);
  }
  return html;
}
