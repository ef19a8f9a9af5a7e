// The blocks that begin with two dots: pictures, code, notes, and what the text refers to.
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

const TARGET = /^_(`[^`]+`|[^:]+):(.*)/;
const SUBSTITUTION = /^\|([^|]+)\| +(.*)/;
const NOTE = /^(\[[\w#*-]+\]) (.*)/;
const CALLOUTS: Record<string, string> = {
  note: 'NOTE',
  seealso: 'NOTE',
  tip: 'TIP',
  hint: 'TIP',
  important: 'IMPORTANT',
  attention: 'IMPORTANT',
  warning: 'WARNING',
  caution: 'CAUTION',
  danger: 'CAUTION',
  error: 'CAUTION',
};
/** These only steer a documentation tool. */
const UNSEEN = /^(contents|sectnum|highlight|meta|index|default-role|role|currentmodule)$/;

function readDirective(head: string, rest: readonly string[]): Directive | null {
  const [, name, first = ''] = /^([\w:+.-]+?) ?::(?: +(.*))?$/.exec(head) ?? [];
  if (!name) return null;
  const lines = dedent(rest);
  const options = new Map<string, string>();
  let argument = first;
  let option = '';
  const headEnd = paragraphEnd(lines, 0);
  for (const line of lines.slice(0, headEnd)) {
    const [, key, value = ''] = /^:([\w-]+):(?: +(.*))?$/.exec(line) ?? [];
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
  const image = `![${options.get('alt')?.replace(/[\\`*_[\]<>&$]/g, ' ') ?? alt}](${asAddress(argument)})`;
  return linkTo(image, resolveTarget(options.get('target')?.trim() ?? '', definitions));
}

export function readDefinitions(lines: readonly string[]): Definitions {
  const definitions: Definitions = {
    targets: new Map(),
    anonymous: [],
    substitutions: new Map(),
    titles: new Set(lines.filter((_, at) => /^(\W)\1\1/.test(lines[at + 1] ?? '')).map(nameOf)),
  };
  const substitutions: [string, Directive][] = [];
  for (const [at, line] of lines.entries()) {
    const head = line.startsWith('__ ') ? `__:${line.slice(2)}` : /^\.\. +(.*)/.exec(line)?.[1];
    if (!head) continue;
    const rest = lines.slice(at + 1, indentedEnd(lines, at + 1));
    const [, target, start = ''] = TARGET.exec(head) ?? [];
    const address = [start, ...rest].map((part) => part.trim()).join('');
    if (target === '_') definitions.anonymous.push(address);
    else if (target && address) definitions.targets.set(nameOf(target), address);
    const [, name = '', value = ''] = SUBSTITUTION.exec(head) ?? [];
    const directive = readDirective(value, rest);
    if (directive) substitutions.push([name, directive]);
  }
  // One that held others could double the text with each line.
  const withoutSubstitutions = { ...definitions, substitutions: new Map() };
  for (const [name, directive] of substitutions) {
    const text = directive.argument.slice(0, 1000);
    const markdown =
      directive.name === 'image'
        ? picture({ ...directive, argument: text }, definitions, name.replace(/\W+/g, ' '))
        : inlineMarkdown(text, withoutSubstitutions);
    definitions.substitutions.set(nameOf(name), markdown);
  }
  return definitions;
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
  if (/^(code|code-block|sourcecode|parsed-literal)$/.test(name)) return fenced(body, argument);
  if (name === 'math') return fenced([argument, ...body], 'math');
  if (Object.hasOwn(CALLOUTS, name))
    return prefixed(`[!${CALLOUTS[name]}]\n${convert([argument, ...body])}`, '> ', '> ');
  const title = argument && `**${inlineMarkdown(argument, definitions)}**\n\n`;
  if (name === 'list-table') {
    const hasHead = Number(options.get('header-rows')) > 0;
    return title + tableMarkdown({ rows: listTableRows(body), hasHead }, convert);
  }
  if (/^(admonition|topic|sidebar|rubric|table|epigraph)$/.test(name)) return title + convert(body);
  // What is not understood stays in sight, as it was typed.
  return fenced([`.. ${head}`, ...rest]);
}
