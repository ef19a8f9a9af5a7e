import type { Bytes } from '../../base/bytes.ts';
import type { BookConfig, Matter } from './config.ts';

export interface Heading {
  id: string;
  html: string;
  text: string;
}

export interface BookChapter {
  matter: Matter;
  /** The path of its Markdown. */
  source: string;
  /** Its page is `<name>.html`. */
  name: string;
  title: Heading;
  sections: Heading[];
  html: string;
}

/** A book with every directive filled in, from which each output is written. */
export interface Book {
  config: BookConfig;
  chapters: BookChapter[];
  /** Pictures, stylesheets and linked files, by their path in the zip. */
  assets: Map<string, Bytes>;
  /** The addresses of the book's own stylesheets. */
  stylesheets: string[];
  icons: { favicon: string | null; touch: string | null };
  /** The CSS of `syntax_theme`; null for Treering's own colours. */
  theme: string | null;
  /** The `index` template's page, with and without third-party scripts; null for the built-in one. */
  index: Record<Destination, string> | null;
}

export type Destination = 'download' | 'preview';
