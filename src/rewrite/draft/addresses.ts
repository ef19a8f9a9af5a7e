// Where prose names a file or a page.

/** What stands before a picture's address: in Markdown, in a link's definition, and in HTML. */
const BEFORE_PICTURE = /!\[[^\]\n]*\]\(\s*|^ {0,3}\[(?!\^)[^\]\n]+\]:[ \t]*|<img\s[^>]*?src=/;
/** The same in a book's own markup: `{{figure {url: …`, and MyST's `{figure}` and `{image}`. */
const BEFORE_FIGURE = /^\{\{figure .{0,500}?\burl: ?|^[ \t]*[`~:]{3,} ?\{(?:figure|image)\} +/;
const BEFORE_LINK = /\[[^\]\n]*\]\(\s*|<a\s[^>]*?href=/;
const ADDRESS = /<[^>\n]+>|"[^"\n]+"|'[^'\n]+'|(?:[^\s()<>]|\([^\s()]*\))+/;
/** A quote of a step's file or diff. */
const QUOTE = /^git:\/\/.*/;

/** Captures what leads up to the address, and the address as it is written. */
export const PICTURE = new RegExp(
  `(${BEFORE_PICTURE.source}|${BEFORE_FIGURE.source})(${ADDRESS.source})`,
  'gim',
);

export function unquoted(written: string): string {
  return /^[<"']/.test(written) ? written.slice(1, -1) : written;
}

const LINK = new RegExp(
  `(?:${BEFORE_PICTURE.source}|${BEFORE_LINK.source})(${ADDRESS.source})|${QUOTE.source}`,
  'gim',
);
/** Code, in which `list[0](cat)` is no link. A block that is a quote does not count. */
const CODE =
  /^[ \t]*(`{3,}|~{3,})(?![`~]|.*\ngit:\/\/).*\n[^]*?^[ \t]*\1|^```.*\n(git:\/\/.*)\n```|`[^`\n]+`/gm;

/** Changes the stretches of prose that lie between the addresses of its links, pictures and quotes. */
export function besideAddresses(prose: string, change: (text: string) => string): string {
  const withoutCode = prose.replace(CODE, (code, _, quote) =>
    quote ? code : ' '.repeat(code.length),
  );
  let changed = '';
  let from = 0;
  for (const { index, 0: whole, 1: address = whole } of withoutCode.matchAll(LINK)) {
    const end = index + whole.length;
    const start = end - address.length;
    changed += change(prose.slice(from, start)) + prose.slice(start, end);
    from = end;
  }
  return changed + change(prose.slice(from));
}
