// The blocks that begin with two dots: pictures, code, notes, and what the text refers to.
import { slugOf } from '../../base/slug.ts';
import {
  asAddress,
  asText,
  inlineMarkdown,
  linkTo,
  nameOf,
  resolveTarget,
  type Definitions,
} from './inline.ts';
import { dedent, fenced, indentedEnd, paragraphEnd, prefixed } from './lines.ts';
import { listTableRows, tableMarkdown } from './tables.ts';

interface Directive {
  name: string;
  argument: string;
  options: Map<string, string>;
  body: string[];
}

const MOST_REFERRED_CHARACTERS = 1_000_000;
const TARGET = /^_(`[^`]+`|[^:]+):(.*)/;
const SUBSTITUTION = /^\|([^|]+)\| +(.*)/;
const NOTE = /^(\[[\w#*-]+\]) (.*)/;
const CALLOUTS: Record<string, string> = {
  note: 'NOTE',
  seealso: 'NOTE',
  tip: 'TIP',
  hint: 'HINT',
  important: 'IMPORTANT',
  attention: 'IMPORTANT',
  warning: 'WARNING',
  caution: 'CAUTION',
  danger: 'CAUTION',
  error: 'CAUTION',
};
/** These only steer a documentation tool. */
const UNSEEN = /^(contents|sectnum|highlight|meta|index|default-role|role|currentmodule)$/;

const CODE = /^(code|code-block|sourcecode|parsed-literal)$/;
const OPTION = /^:([\w-]+):(?: +(.*))?$/;
const UNDERLINE = /^(\W)\1\1/;

/** These take one line's argument at most, so their body may begin with no blank line before it. */
function hasEarlyBody(name: string): boolean {
  return CODE.test(name) || /^(raw|epigraph)$/.test(name);
}

function readDirective(head: string, rest: readonly string[]): Directive | null {
  const [, name, first = ''] = /^([\w:+.-]+?) ?::(?: +(.*))?$/.exec(head) ?? [];
  if (!name) return null;
  const lines = dedent(rest);
  const options = new Map<string, string>();
  let argument = first;
  let option = '';
  let headEnd = paragraphEnd(lines, 0);
  if (hasEarlyBody(name.toLowerCase()))
    headEnd = [...lines, ''].findIndex(
      (line, at) => !OPTION.test(line) && (at === 0 || !line.startsWith(' ')),
    );
  for (const line of lines.slice(0, headEnd)) {
    const [, key, value = ''] = OPTION.exec(line) ?? [];
    option = key ?? option;
    if (key) options.set(key, value);
    else if (option) options.set(option, `${options.get(option)} ${line.trim()}`);
    else argument = `${argument} ${line}`;
  }
  return {
    name: name.toLowerCase(),
    argument: argument.trim(),
    options,
    body: dedent(lines.slice(headEnd)),
  };
}

function picture({ argument, options }: Directive, definitions: Definitions, alt = ''): string {
  const words = options.get('alt')?.replace(/[\\`*_[\]<>&$"]/g, ' ') ?? alt;
  const [, width] = /^(\d+) ?(?:px)?$/.exec(options.get('width') ?? '') ?? [];
  const image = width
    ? `<img src="${argument.replace(/\s/g, '').replace(/[<>"]/g, encodeURIComponent)}" alt="${words}" width="${width}">`
    : `![${words}](${asAddress(argument)})`;
  return linkTo(image, resolveTarget(options.get('target')?.trim() ?? '', definitions));
}

/** A target with no address stands for what follows it: another target, or a title. */
function followingTarget(lines: readonly string[], start: number): string {
  const [first = '', second = '', third] = lines.slice(start, start + 3);
  const [, target] = TARGET.exec(/^\.\. +(.*)/.exec(first)?.[1] ?? '') ?? [];
  if (target) return `\`${nameOf(target)}\`_`;
  if (UNDERLINE.test(first) && third === first) return `#${slugOf(second.trim())}`;
  return UNDERLINE.test(second) ? `#${slugOf(first)}` : '';
}

/** The argument of `unicode`: numbers such as `U+00A9`, and then perhaps a comment. */
function characters(codes: string): string {
  const [listed = ''] = codes.split(' .. ');
  return listed.replace(/(?:U\+|0x|\\[xu])([\da-f]{1,5})\b ?/gi, (_, hex: string) =>
    String.fromCodePoint(parseInt(hex, 16)),
  );
}

export function readDefinitions(lines: readonly string[]): Definitions {
  const definitions: Definitions = {
    targets: new Map(),
    anonymous: [],
    substitutions: new Map(),
    titles: new Set(lines.filter((_, at) => UNDERLINE.test(lines[at + 1] ?? '')).map(nameOf)),
    room: MOST_REFERRED_CHARACTERS,
  };
  const substitutions: [string, Directive][] = [];
  for (const [at, line] of lines.entries()) {
    const head = line.startsWith('__ ') ? `__:${line.slice(2)}` : /^\.\. +(.*)/.exec(line)?.[1];
    if (!head) continue;
    const rest = lines.slice(at + 1, indentedEnd(lines, at + 1));
    const [, target, start = ''] = TARGET.exec(head) ?? [];
    const address = [start, ...rest].map((part) => part.trim()).join('');
    if (target === '_') definitions.anonymous.push(address);
    else if (target)
      definitions.targets.set(
        nameOf(target),
        address || followingTarget(lines, at + 1 + rest.length),
      );
    const [, name = '', value = ''] = SUBSTITUTION.exec(head) ?? [];
    const directive = readDirective(value, rest);
    if (directive) substitutions.push([name, directive]);
  }
  // One that held others could double the text with each line.
  const withoutSubstitutions = { ...definitions, substitutions: new Map() };
  for (const [name, directive] of substitutions) {
    let text = directive.argument.slice(0, 1000);
    if (directive.name === 'unicode') text = characters(text);
    const markdown =
      directive.name === 'image'
        ? picture({ ...directive, argument: text }, definitions, name.replace(/\W+/g, ' '))
        : inlineMarkdown(text, withoutSubstitutions);
    definitions.substitutions.set(nameOf(name), markdown);
  }
  return definitions;
}

/** A callout has no argument: its text may begin on its first line. */
function calloutLines(head: string, rest: readonly string[]): string[] {
  const first = head.slice(head.indexOf('::') + 2).trim();
  const lines = dedent(rest).filter((line) => !/^:(class|name):/.test(line));
  // With nothing but code below the first line, that has to stay indented.
  const isAllCode = first.endsWith('::') && !lines.find(Boolean)?.startsWith(' ');
  return isAllCode ? [first, ...rest] : [first, ...lines];
}

/** `head` is what follows the dots, and `convert` turns a body into Markdown. Empty for a comment. */
export function directiveMarkdown(
  head: string,
  rest: readonly string[],
  definitions: Definitions,
  convert: (lines: string[]) => string,
): string {
  const [, label, note = ''] = NOTE.exec(head) ?? [];
  if (label) return `${asText(label)} ${convert([note, ...dedent(rest)])}`;
  const directive = readDirective(head, rest);
  if (!directive || UNSEEN.test(directive.name)) return '';
  const { name, argument, options, body } = directive;
  if (name === 'image' || name === 'figure')
    return `${picture(directive, definitions)}\n\n${convert(body)}`;
  if (CODE.test(name)) return fenced(body, argument);
  // Markdown would take indented lines for code. Its renderer decides which tags are shown.
  if (name === 'raw' && argument === 'html')
    return body
      .filter(Boolean)
      .map((line) => line.trim())
      .join('\n');
  if (name === 'container') return convert(body);
  if (name === 'math') return fenced([argument, ...body], 'math');
  if (Object.hasOwn(CALLOUTS, name))
    return prefixed(`[!${CALLOUTS[name]}]\n${convert(calloutLines(head, rest))}`, '> ', '> ');
  const title = argument && `**${inlineMarkdown(argument, definitions)}**\n\n`;
  if (name === 'list-table') {
    const hasHead = Number(options.get('header-rows')) > 0;
    return title + tableMarkdown({ rows: listTableRows(body), hasHead }, convert);
  }
  if (/^(admonition|topic|sidebar|rubric|table|epigraph)$/.test(name)) return title + convert(body);
  // What is not understood stays in sight, as it was typed.
  return fenced([`.. ${head}`, ...rest]);
}
