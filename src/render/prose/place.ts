import type { Env } from 'markdown-it';
import type { Offer } from '../blocks/offer.ts';

export interface MarkdownPlace {
  /** The level of the heading that the text stands under. */
  headingLevel: number;
  /** A file of the step's own tree. */
  readFile(path: string): Promise<Uint8Array | null>;
  /** The file that the text is from, which its relative links start at. */
  file?: string;
  /** Where the text lies in its course, if `file` only says where its pictures start. */
  source?: string;
  /** The name of the repository that the text is in, whose pictures it may address on a forge. */
  repository?: string;
  /** Where files have pages of their own, the address of one; null when it has none. */
  linkTo?(path: string, fragment: string): string | null;
  /** In a course, the number of the step whose text is at a path. */
  stepAt?(path: string): string | undefined;
  /** Where a step has only some of its course's files: what it calls one, if it has it. */
  pathInStep?(path: string): string | undefined;
  /** For a published site whose author wants them. Otherwise a picture on another host is a link. */
  showsWebPictures?: boolean;
  /** Where headings get ids, what those begin with. Otherwise a link to a heading is only its text. */
  headingPrefix?: string;
  /** HTML to stand in for a code block that begins on `line`; null to show the code. */
  embed?(code: string, line: number): Promise<string | null>;
  /** In a written lesson, tells which blocks of code can be tried. */
  offer?: Offer;
  /** Keeps the text's ids apart from those of an equal text on the same page. */
  key?: string;
  /** For a part of a long text, what it needs of the whole. */
  whole?: WholeText;
}

export interface WholeText {
  references: NonNullable<Env['references']>;
  /** The labels of the link definitions that some part seems to use. */
  usedReferences: ReadonlySet<string>;
  /** By label, for the footnotes that some part seems to use. */
  noteNumbers: ReadonlyMap<string, number>;
}
