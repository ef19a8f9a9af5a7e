import { escapeHtml } from '../../render/html.ts';

const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Safe in text and in double-quoted attributes. XML has no way to write most control characters. */
export function xmlText(text: string): string {
  return escapeHtml(text.replace(NOT_IN_XML, '\ufffd'));
}

/** A reading system refuses an empty title. */
export function xmlTitle(title: string): string {
  return xmlText(title.trim() || 'Untitled');
}

/** With a space before it; nothing when there is no value. */
export function xmlAttribute(name: string, value: string | null | undefined): string {
  return value ? ` ${name}="${xmlText(value)}"` : '';
}
