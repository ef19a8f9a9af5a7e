import MarkdownIt, { type MarkdownIt as Parser } from 'markdown-it';
import cjkEmphasis from 'markdown-it-cjk-friendly';
import { fileAsTyped, messageAsTyped } from './as-typed.ts';
import { callouts } from './callouts.ts';
import { typedDefinitions } from './definitions.ts';
import { drawings } from './drawings.ts';
import { emoji } from './emoji.ts';
import { footnotes } from './footnotes.ts';
import { htmlTags } from './html-tags.ts';
import { typedLineBreaks } from './line-breaks.ts';
import { maths } from './maths.ts';

/** For commits' messages, and all titles. With `html` off, `<div>` is text. */
export const messageDialect = common(false)
  .use(messageAsTyped)
  .use(typedLineBreaks)
  .use(typedDefinitions)
  .use(drawings, { hasColumns: true });

/** For Markdown files, whose authors saw them on a forge. */
export const fileDialect = common(true)
  .use(fileAsTyped)
  .use(htmlTags)
  .use(drawings, { hasColumns: false });

export function dialectOf(file: string | undefined): Parser {
  return file === undefined ? messageDialect : fileDialect;
}

function common(html: boolean): Parser {
  const markdown = new MarkdownIt({ html, linkify: true });
  // Otherwise `main.rs` and `README.md` would be taken for web sites.
  markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  markdown.linkify.add('www.', {
    validate: (text, at) =>
      /^[\w-]+(\.[\w-]+)+(\/[^\s<]*[^\s<.,:;!?)])?/.exec(text.slice(at))?.[0].length ?? 0,
    normalize: (match) => {
      match.url = `https://${match.url}`;
    },
  });
  // An address is shown as typed, with its `%20`.
  markdown.normalizeLinkText = (address) => address;
  return markdown.use(cjkEmphasis).use(emoji).use(footnotes).use(callouts).use(maths);
}
