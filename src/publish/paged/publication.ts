import type { Message, Words } from '../../messages/messages.ts';
import type { PackedHtml } from './packed-html.ts';

/** A tutorial or a book, as it goes into an EPUB or onto paper. */
export interface Publication {
  title: string;
  subtitle?: Words;
  author?: Words;
  /** A well-formed BCP 47 tag. */
  language: string;
  chapters: Chapter[];
}

export interface Chapter {
  /** Other chapters link to it as `<name>.html`, or to any of its ids as `#<id>`. */
  name: string;
  /** Plain text. */
  title: string;
  /** The title as a message, where it is Treering's own, for the contents to translate. */
  ownTitle?: Message;
  /** Any HTML, with its own heading and its pictures as data URLs. It is cleaned before use. */
  html: string | PackedHtml;
  /** A step of a flat history. It is styled as a step, and in print it starts no new page. */
  isLoneStep?: boolean;
  /** Places inside it that the contents list. */
  parts: { id: string; title: string }[];
}
