/** As far as a browser looks for a page's `<meta>`. */
export const DECLARATION_REACH = 1024;

const DECLARATIONS = [
  // Python, Ruby, Emacs and Vim: a comment on one of the first two lines.
  /^(?:.*\r?\n|.*\r)?[ \t\f]*(?:#|(?:\/[/*]|--|;|%).*?(?:-\*-|vim:)).*?coding[:=][ \t]*([\w.-]+)/,
  /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)/,
  // Only in a file that starts as markup, since a program may hold a page in a string.
  /^\s*<(?:[^]*?<)??meta\s[^>]*?charset\s*=\s*["']?([\w.:-]+)/i,
  /^@charset\s+["']([\w.:-]+)/i,
];

/** Names of iconv, Python and Ruby that browsers spell differently. */
const SPELLINGS: [RegExp, string][] = [
  [/-(unix|dos|mac|sig)$/, ''],
  [/^(iso-)?latin-?1$/, 'latin1'],
  [/^(iso-)?latin-?2$/, 'latin2'],
  [/^(iso-)?latin-?9$/, 'iso-8859-15'],
  [/^(cp932|shiftjis)$/, 'shift_jis'],
  [/^(cp936|euc-?cn)$/, 'gbk'],
  [/^(cp949|uhc)$/, 'euc-kr'],
  [/^cp950$/, 'big5'],
  [/^cp874$/, 'windows-874'],
  [/^mac-?roman$/, 'macintosh'],
  [/^mac-?cyrillic$/, 'x-mac-cyrillic'],
  [/^euc(jp|kr)$/, 'euc-$1'],
];

/** The browser's name for an encoding; null when it does not know it. */
export function encodingNamed(name: string): string | null {
  let respelled = name.toLowerCase().replaceAll('_', '-');
  for (const [pattern, spelling] of SPELLINGS) respelled = respelled.replace(pattern, spelling);
  for (const label of [name, respelled]) {
    try {
      return new TextDecoder(label).encoding;
    } catch {
      continue;
    }
  }
  return null;
}

/** The encoding that a file's first lines name, if they could be written in it. */
export function declaredEncoding(text: string): string | null {
  const head = text.slice(0, DECLARATION_REACH).replace(/<!--[^]*?-->/g, '<!>');
  const name = DECLARATIONS.map((pattern) => pattern.exec(head)?.[1]).find(Boolean);
  // "ASCII" says nothing of the bytes beyond it.
  if (!name || /ascii/i.test(name)) return null;
  const encoding = encodingNamed(name);
  return encoding && !/^(utf-16|iso-2022|x-user)/.test(encoding) ? encoding : null;
}

export function isDoubleByte(encoding: string): boolean {
  return /jis|gb|big5|euc/i.test(encoding);
}

/** The same text, with any declaration of another encoding changed to UTF-8. */
export function declaringUtf8(text: string): string {
  const declared = declaredEncoding(text);
  if (!declared || declared === 'utf-8') return text;
  // Blanked, so that places stay as they are.
  const head = text
    .slice(0, DECLARATION_REACH)
    .replace(/<!--[^]*?-->/g, (comment) => '<!>'.padEnd(comment.length));
  const [whole, name] = DECLARATIONS.map((pattern) => pattern.exec(head)).find(Boolean) ?? [];
  if (!whole || !name) return text;
  return `${text.slice(0, whole.length - name.length)}utf-8${text.slice(whole.length)}`;
}
