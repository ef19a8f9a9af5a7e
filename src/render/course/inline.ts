// Course markup within a paragraph, as data: each pattern, and what stands in for it.
import { escapeHtml } from '../html.ts';
import { attributeIn } from './boxes.ts';

type Rule = [RegExp, (whole: string, ...parts: string[]) => string];

const nothing = (): string => '';
const words = (name: string): string => name.replaceAll('-', ' ');

/** As HTML, which also works inside a block of HTML. It goes through the sanitiser like an author's own. */
export function embedLink(address: string, title: string): string {
  const href = address.replace(/^\/\//, 'https://').replaceAll('&amp;', '&');
  const shown = title || href.replace(/^https?:\/\/|\?.*/g, '');
  return `<a href="${escapeHtml(href)}">${escapeHtml(shown)}</a>`;
}

const RULES: Rule[] = [
  // Jekyll's table of contents
  [/^(?:[*-]|1\.) .{0,80}\n\{: ?toc ?\}$/gm, nothing],
  // kramdown's attributes follow a link, code or emphasis, or have a line. Python's {:.2f} is not one.
  [/(?<=^ {0,8}|[)\]*_>] ?)\{ ?: ?(?:[.#][a-z]|[a-z][\w-]{0,30} ?=)[^{}\n]{0,300}\}/gim, nothing],
  // MkDocs's and Pandoc's, after a link
  [
    /(?<=\]\([^()\n]{1,300}\))\{ ?(?:\.[a-z]|(?:width|height|target|align)=)[^{}\n]{0,300}\}/g,
    nothing,
  ],
  // MyST's labels, and its breaks between cells
  [/^(?:\([\w:.-]{1,100}\)=|\+\+\+(?: \{.*\})?) *$/gm, nothing],
  // Raspberry Pi
  [/^ {0,3}--- ?save ?--- *$|^> ?\[!(?:SAVE|PAGEBREAK)\] *$/gm, nothing],
  [
    /^ {0,3}\[\[\[([a-z][\w-]{2,100})\]\]\] *$/gm,
    (_, name = '') => `\n[${words(name)}](https://github.com/raspberrypilearning/${name})\n`,
  ],
  // Exercism
  [
    /\[(?:concept|exercise):[\w-]+\/([\w-]+)\](\(\))?/g,
    (_, name = '', empty) => (empty ? words(name) : `[${words(name)}]`),
  ],
  // workshopper: a file of the course, where it is installed
  [/\{rootdir:\/?([^{}\s`]{1,200})\}/g, (_, path = '') => `\`${path}\``],
  // A page or a film in a frame would tell another host about the reader.
  [
    /<(iframe|video|audio)\s([^<>]{1,1000})>(?:\s{0,20}<source\s([^<>]{1,500})>)?(?:[^<>]{0,300}<\/\1>)?/gi,
    (whole, _, attributes = '', source = '') => {
      const address = attributeIn(`${attributes} ${source}`, 'src');
      return address ? embedLink(address, attributeIn(attributes, 'title')) : whole;
    },
  ],
];

const LIQUID_RULES: Rule[] = [
  [/\{\{ ?site\.(?:baseurl|url) ?\}\}|\{\{ ?page\.root ?\}\}/g, nothing],
  [/\{\{ ?["']([^"'\n]{1,300})["'] ?\| ?(?:relative|absolute)_url ?\}\}/g, (_, path = '') => path],
  [/\{% ?link ([^\s%]{1,300}) ?%\}/g, (_, path = '') => `/${path.replace(/^\//, '')}`],
  [
    /\{% ?(?:embed|file) ([^\n]{1,500}?)%\}/g,
    (whole, attributes = '') => {
      const address = attributeIn(attributes, 'url', 'src');
      return address ? embedLink(address, '') : whole;
    },
  ],
  [/\{% ?end(?:embed|file) ?%\}/g, nothing],
  // GitBook's plug-ins
  [
    /\{% ?filename ?%\}(?:\{\{ ?\w+ ?\}\} )?([^{}`\n]{1,200})\{% ?endfilename ?%\}/g,
    (_, name = '') => `\`${name}\``,
  ],
  [/^\{% ?(?:initial|solution|validation|context) src="[^"\n]{1,300}" ?%\} *$/gm, nothing],
  [/^\{%-? ?(?:include|include_relative|assign) [^%"']{1,100}(?:=[^%]{1,300})?%\} *$/gm, nothing],
];

/** For a text that is known to be a template. In any other, these are more likely the lesson's subject. */
const TEMPLATE_RULES: Rule[] = [[/^ {0,3}\{%[^%\n]{1,300}%\} *$/gm, nothing]];
const SETS_VARIABLE = /^\{% ?set (\w{1,50}) ?= ?(["'])(.{0,300})\2 ?%\}/gm;

/** javascript.info's, on a line of its own: [codetabs src="x"] shows the files of the folder `x.view`. */
const SHORT_CODE =
  /^ {0,3}\[(?:demo|codetabs|iframe|edit|recent|old|js|html|css)( [^[\]\n]{1,300})?\] *$/gm;
const ARTICLE_RULES: Rule[] = [
  [
    SHORT_CODE,
    (_, attributes = '') => {
      const source = attributeIn(attributes, 'src');
      if (source.includes('//')) return embedLink(source, '');
      const path = /[./]/.test(source) ? source : `${source}.view/`;
      return source && `[\`${path}\`](<${path}>)`;
    },
  ],
  [
    /<info:(?:task\/)?([\w-]{1,100})(?:#[\w-]{1,100})?>/g,
    (_, name = '') => `[${words(name)}](${name})`,
  ],
  [/\]\(info:\/?/g, () => ']('],
  [/(?<=<code>)(?:pattern|match|subject):/g, nothing],
];

/** There, `pattern:\d+` and the like only colour the code, and `key:Esc` is a key. */
function withoutCodeLabel(span: string): string {
  const key = /^`key:(.|[A-Z][^`]*)`$/.exec(span)?.[1];
  if (key) return `<kbd>${escapeHtml(key).replaceAll('\\', '&#92;')}</kbd>`;
  return span.replace(/^(`+)(?:pattern|match|subject):(?!`)/, '$1');
}

const HEADING_ID = /^(#{1,6} .{1,200}) \{:? ?[#.][a-z][\w .#-]{0,100}\}$/gim;
const ROLE =
  /\{(doc|ref|any|numref|term|index|abbr|math|eq|cite|kbd|file|code|download|guilabel|(?:py:)?(?:func|class|meth|mod|attr))\}$/;
const RAW = /\{%-? ?(end)?raw ?-?%\}/g;

export function withoutRawTags(text: string): string {
  return text.replace(RAW, '');
}

/** The pieces of a paragraph in turn: text, a code span, text and so on. */
export function splitAtCode(paragraph: string): string[] {
  const runs = [...paragraph.matchAll(/`+/g)];
  const closers = new Map<RegExpExecArray, RegExpExecArray | undefined>();
  const nextOfLength = new Map<number, RegExpExecArray>();
  for (const run of runs.toReversed()) {
    closers.set(run, nextOfLength.get(run[0].length));
    nextOfLength.set(run[0].length, run);
  }
  const pieces: string[] = [];
  let at = 0;
  for (const run of runs) {
    const closer = closers.get(run);
    if (run.index < at || !closer || paragraph[run.index - 1] === '\\') continue;
    const end = closer.index + closer[0].length;
    pieces.push(paragraph.slice(at, run.index), paragraph.slice(run.index, end));
    at = end;
  }
  return [...pieces, paragraph.slice(at)];
}

/** MyST's roles are a name in braces ahead of a code span: {doc}`the last lesson <loops>`. */
function withoutRoles(pieces: string[]): string[] {
  return pieces.map((piece, index) => {
    if (index % 2 === 0) return pieces[index + 1] ? piece.replace(ROLE, '') : piece;
    const role = ROLE.exec(pieces[index - 1] ?? '')?.[1];
    const [, label = '', target = label] = /^`(.*?)(?: ?<([^<>]*)>)?`$/s.exec(piece) ?? [];
    if (role === 'doc') return `[${label}](<${target}>)`;
    if (role === 'math') return `$${piece}$`;
    return role && /^(ref|any|numref|term|index|abbr)$/.test(role) ? label : piece;
  });
}

/** Converts a text's paragraphs in their order, since `{% raw %}` reaches from one to another. */
export function inlineConverter(
  isTemplate: boolean,
  isArticle: boolean,
): (paragraph: string) => string {
  const variables = new Map<string, string>();
  const fillIn: Rule = [
    /\{\{ ?(\w{1,50}) ?\}\}/g,
    (whole, name = '') => variables.get(name) ?? whole,
  ];
  const all = [...RULES, ...LIQUID_RULES];
  if (isTemplate) all.push(...TEMPLATE_RULES, fillIn);
  if (isArticle) all.push(...ARTICLE_RULES);
  const convertCode = (span: string): string => (isArticle ? withoutCodeLabel(span) : span);
  let isRaw = false;
  const convert = (text: string): string => {
    for (const [, name = '', , value = ''] of text.matchAll(SETS_VARIABLE))
      variables.set(name, value);
    let converted = '';
    for (const [index, piece = ''] of text.split(RAW).entries()) {
      if (index % 2 === 1) isRaw = piece !== 'end';
      else converted += applied(isRaw ? RULES : all, piece);
    }
    return converted;
  };
  return (paragraph) =>
    withoutRoles(splitAtCode(paragraph.replace(HEADING_ID, '$1')))
      .map((piece, index) => (index % 2 === 1 ? convertCode(piece) : convert(piece)))
      .join('');
}

function applied(rules: Rule[], text: string): string {
  return rules.reduce((now, [pattern, replace]) => now.replace(pattern, replace), text);
}
