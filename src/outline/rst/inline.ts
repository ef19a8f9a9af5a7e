// A run of reStructuredText's inline text, as Markdown.
import { slugOf } from '../../base/slug.ts';

/** What a document defines, anywhere in it, for its text to refer to. Names are as `nameOf` gives them. */
export interface Definitions {
  targets: Map<string, string>;
  /** For links that end in two underscores, in their order. */
  anonymous: string[];
  /** As Markdown. */
  substitutions: Map<string, string>;
  titles: Set<string>;
  /** Characters left for what references stand for. A long definition used often would fill the memory. */
  room: number;
}

/** Markup neither begins nor ends with a space. The bound keeps an unclosed mark cheap. */
const INSIDE = String.raw`\S(?:.{0,1000}?\S)??`;
const KINDS = [
  String.raw`\x60\x60(?<literal>${INSIDE})\x60\x60`,
  String.raw`\*\*(?<strong>${INSIDE})\*\*`,
  String.raw`\*(?<emphasis>(?!\*)${INSIDE})\*`,
  String.raw`(?::(?<role>[\w:+.-]{1,40}):)?\x60(?<quoted>[^\s\x60][^\x60]{0,1000})\x60(?<quotedLink>__?)?`,
  String.raw`\|(?<substitution>[^\s|][^|]{0,200})\|(?<substitutionLink>__?)?`,
  String.raw`\[(?<note>[\w#*-]{1,40})\]_`,
  String.raw`(?<address>https?://[^\s<>]{0,2000}[\w/=#](?:(?<=\([\w-]{1,100})\))?)`,
  String.raw`(?<word>[\p{L}\p{N}]{1,60}(?:[-_.][\p{L}\p{N}]{1,60}){0,8})(?<wordLink>__?)`,
];
const EDGE = String.raw`[^\p{L}\p{N}_*\x60|]`;
const MARKUP = new RegExp(
  String.raw`\\(?<escaped>.)|(?<=^|${EDGE})(?:${KINDS.join('|')})(?=$|${EDGE})`,
  'gu',
);
const PROSE_ROLES = /^(ref|doc|term|abbr|guilabel|menuselection|sub|sup|title|t)$/;
/** A target may name another, and a chain of them may be a ring. */
const LONGEST_CHAIN = 10;

export function nameOf(text: string): string {
  return text.replaceAll('`', '').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Nothing in the result is read as Markdown or HTML. */
export function asText(text: string): string {
  const entity = (mark: string): string => `&#${mark.charCodeAt(0)};`;
  return text.replace(/[\\`*_[\]<>&~$|#!:]|^[-+=]/g, entity).replace(/(?<=^\d{1,9})[.)]/, entity);
}

export function asAddress(address: string): string {
  return `<${address.replace(/\s/g, '').replace(/[<>\\|]/g, encodeURIComponent)}>`;
}

function asCode(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((now, run) => Math.max(now, run.length), 0);
  const ticks = '`'.repeat(longest + 1);
  return `${ticks} ${text} ${ticks}`;
}

/** `given` is an address, or the name of a target followed by an underscore. */
export function resolveTarget(given: string, definitions: Definitions): string {
  const { targets, titles } = definitions;
  if (definitions.room <= 0) return '';
  let address = given;
  for (let hops = 0; hops < LONGEST_CHAIN && /^(`.*`|[^/]*)_$/.test(address); hops++) {
    const name = nameOf(address.slice(0, -1));
    address = targets.get(name) ?? (titles.has(name) ? `#${slugOf(name)}` : '');
    definitions.room -= address.length;
  }
  return address;
}

/** Such a word, as in `class_`, was hardly meant as a link. */
function isUnknown(word: string, { targets, titles }: Definitions): boolean {
  return !targets.has(nameOf(word)) && !titles.has(nameOf(word));
}

function substitute(name: string, definitions: Definitions): string {
  const value = definitions.substitutions.get(nameOf(name));
  if (value === undefined || definitions.room <= 0) return asText(`|${name}|`);
  definitions.room -= value.length;
  return value;
}

function link(label: string, name: string, marks: string, definitions: Definitions): string {
  const target = marks === '__' ? definitions.anonymous.shift() : `\`${name}\`_`;
  return linkTo(label, resolveTarget(target ?? '', definitions));
}

export function linkTo(label: string, address: string): string {
  return address ? `[${label}](${asAddress(address)})` : label;
}

function quotedMarkdown(
  { quoted = '', quotedLink, role }: Record<string, string | undefined>,
  definitions: Definitions,
): string {
  const [, words = quoted, target] = /^([^<]*)<([^<>]+)>$/.exec(quoted) ?? [];
  const label = words.trim() || (target ?? '');
  if (quotedLink && target) {
    if (!definitions.targets.has(nameOf(label))) definitions.targets.set(nameOf(label), target);
    return linkTo(asText(label), resolveTarget(target, definitions));
  }
  if (quotedLink) return link(asText(quoted), quoted, quotedLink, definitions);
  if (!role) return `*${asText(quoted.trim())}*`;
  if (role === 'math') return `$${asCode(quoted)}$`;
  if (role === 'pep' || role === 'rfc') return `${role.toUpperCase()} ${asText(quoted)}`;
  return PROSE_ROLES.test(role) ? asText(label) : asCode(label.replace(/^[~!]/, ''));
}

function markupMarkdown(match: RegExpExecArray, definitions: Definitions): string {
  const groups = match.groups ?? {};
  const { escaped, literal, strong, emphasis, substitution, note, address, word } = groups;
  if (escaped) return asText(escaped.trim());
  if (literal) return asCode(literal);
  if (strong) return `**${asText(strong)}**`;
  if (emphasis) return `*${asText(emphasis)}*`;
  if (note) return asText(`[${note}]`);
  if (address) return linkTo(asText(address), address);
  if (word && groups.wordLink === '_' && isUnknown(word, definitions)) return asText(match[0]);
  if (word) return link(asText(word), word, groups.wordLink ?? '', definitions);
  if (!substitution) return quotedMarkdown(groups, definitions);
  const value = substitute(substitution, definitions);
  const marks = groups.substitutionLink;
  return marks ? link(value, substitution, marks, definitions) : value;
}

export function inlineMarkdown(text: string, definitions: Definitions): string {
  let markdown = '';
  let done = 0;
  for (const match of text.matchAll(MARKUP)) {
    markdown += asText(text.slice(done, match.index)) + markupMarkdown(match, definitions);
    done = match.index + match[0].length;
  }
  return markdown + asText(text.slice(done));
}
