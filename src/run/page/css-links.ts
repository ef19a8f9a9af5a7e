const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'`;
/** Comments and strings are tokens of their own, so that what looks like a link in them is left. */
const TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|\burl\(\s*(${STRING}|(?:[^\s"')\\]|\\.)*)\s*\)|(${STRING})|@import\b|image-set\(|[{};()]`,
  'gi',
);

export interface CssLink {
  link: string;
  /** The selector or at-rule of the block that it is in; empty outside any. */
  rule: string;
  /** That block's text. */
  block(): string;
}

/** Style rules, or one value, with each link replaced. */
export function replaceCssLinks(css: string, replace: (found: CssLink) => string): string {
  const blocks: { rule: string; start: number }[] = [];
  /** For each open bracket, whether a bare string in it is a link. */
  const brackets: boolean[] = [];
  let statementStart = 0;
  let isImport = false;

  const follow = (token: string, at: number): void => {
    if (token === '{') blocks.push({ rule: css.slice(statementStart, at), start: at });
    if (token === '}') blocks.pop();
    if ('{};'.includes(token)) statementStart = at + 1;
    if (token === ')') brackets.pop();
    if (token.endsWith('(')) brackets.push(token !== '(');
    if (!token.startsWith('/*')) isImport = token.startsWith('@');
  };

  return css.replace(TOKEN, (token: string, inUrl?: string, bare?: string, at: number = 0) => {
    const written = isImport || brackets.at(-1) ? (inUrl ?? bare) : inUrl;
    follow(token, at);
    if (written === undefined) return token;
    const link = written.replace(/^["']|["']$/g, '').replace(/\\([^\da-f])/gi, '$1');
    const { rule = '', start = 0 } = blocks.at(-1) ?? {};
    const url = replace({
      link,
      rule: rule.replace(/\/\*[^]*?\*\//g, '').trim(),
      block: () => css.slice(start, css.indexOf('}', at) + 1 || undefined),
    });
    return url === link ? token : `url("${url.replace(/["\\]/g, encodeURIComponent)}")`;
  });
}
