// A step is rendered in the worker or ahead of time, where the reader's language is not known.
// So each of Treering's own sentences carries its message, and the page says it again.
import { sayInParts, type Message } from '../messages/messages.ts';
import { showOddCharacters } from './diff/odd-characters.ts';
import { escapeHtml } from './html.ts';

/**
 * An element that holds one message. A repository's own HTML cannot pass for one, since
 * prose/safe-html.ts lets no `data-` attribute through.
 */
export function wordsHtml(words: Message, tag = 'span', attributes = ''): string {
  // In single quotes, the many double ones of JSON need no escapes.
  const data = escapeHtml(JSON.stringify(words)).replaceAll('&quot;', '"').replaceAll("'", '&#39;');
  const start = attributes ? `${tag} ${attributes}` : tag;
  return `<${start} data-words='${data}'>${saidHtml(words)}</${tag}>`;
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
