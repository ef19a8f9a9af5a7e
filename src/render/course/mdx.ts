// Takes the JavaScript out of MDX. It is only scanned, and never evaluated.
import { attributeIn } from './boxes.ts';
import { embedLink } from './inline.ts';

/** Scanning for the end of a tag or an expression gives up after this many characters. */
const LONGEST_SCAN = 20_000;
/** And altogether after this many failures, so that a text of open brackets costs little. */
const MOST_FAILURES = 20;
/** What the scan stops at: a fence, code, a formula, an escape, a statement, a tag or an expression. */
const NEXT =
  /^[ \t>]*(?<fence>`{3,99}|~{3,99})[^`\n]*$|(?<kept>``.{1,500}?``|`[^`]{1,500}`|\$\$[^$]{1,2000}\$\$|\$[^\s$][^$\n]{0,200}\$|\\.)|(?<statement>^(?:import|export) )|<\/?(?<tag>[A-Za-z][\w.-]*(?=[\s/>])|(?=>))|\{/gm;
const STATEMENT =
  /^(?:import (?:['"{*]|[\w$]+(?:,| from ))|export (?:const|let|var|function|default|async|class|\{|\*))/;
const STRING_OR_COMMENT = /"[^"\n]*"|'[^'\n]*'|`[^`]*`|\/\*[^]*?\*\//y;
const IS_COMPONENT = /^([A-Z]|[a-z]+-|div$|section$|$)/;

/** Components become their children. One that has lines of its own keeps its tags, for boxes.ts. */
export function withoutScript(text: string): string {
  const next = new RegExp(NEXT);
  let converted = '';
  let at = 0;
  let failures = 0;
  for (let found = next.exec(text); found && failures < MOST_FAILURES; found = next.exec(text)) {
    const { fence, kept, statement, tag } = found.groups ?? {};
    const start = found.index;
    if (fence) next.lastIndex = endOfFence(text, next.lastIndex, fence);
    if (fence || kept || (statement && !STATEMENT.test(text.slice(start, start + 200)))) continue;
    const closer = tag === undefined ? '}' : '>';
    const end = endOf(text, start, statement ? '\n\n' : closer);
    if (end === -1) {
      failures++;
      continue;
    }
    const source = text.slice(start, end);
    converted += text.slice(at, start);
    if (tag !== undefined) converted += tagText(source, tag, isAloneOnLine(text, start, end));
    else if (statement) converted += '\n';
    else converted += /^\{\s*(["'`])([^"'`$]*)\1\s*\}$/.exec(source)?.[2] ?? '';
    at = end;
    next.lastIndex = end;
  }
  return converted + text.slice(at);
}

function endOfFence(text: string, from: number, fence: string): number {
  const closing = new RegExp(`^[ \\t>]*${fence}+[ \\t]*$`, 'gm');
  closing.lastIndex = from;
  return closing.test(text) ? closing.lastIndex : text.length;
}

/** Just after the first `closer` that is outside brackets and strings; -1 if there is none. */
function endOf(text: string, start: number, closer: string): number {
  const scanned = `${text.slice(start, start + LONGEST_SCAN)}\n\n`;
  let depth = 0;
  for (let at = 0; at < scanned.length; at++) {
    STRING_OR_COMMENT.lastIndex = at;
    if (STRING_OR_COMMENT.test(scanned)) {
      at = STRING_OR_COMMENT.lastIndex - 1;
      continue;
    }
    if (scanned.startsWith('/*', at)) return -1;
    if ('{(['.includes(scanned.charAt(at))) depth++;
    if ('})]'.includes(scanned.charAt(at))) depth--;
    if (depth <= 0 && scanned.startsWith(closer, at)) return start + at + closer.length;
  }
  return -1;
}

function isAloneOnLine(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(start - 40, 0), start).split('\n');
  return (
    !before.at(-1)?.trim() &&
    !text
      .slice(end, end + 40)
      .split('\n')[0]
      ?.trim()
  );
}

function tagText(source: string, name: string, isAlone: boolean): string {
  // Of an attribute that is an expression, only a plain string or a required file is kept.
  const attributes = source
    .replace(/=\{(?:require\()?["'`]([^"'`]*)["'`](?:\)(?:\.default)?)?\}/g, '="$1"')
    .matchAll(/(?<=\s)[\w-]+=(?:"[^"<>]*"|'[^'<>]*')/g);
  const written = [...attributes].map(([each]) => ` ${each.replace(/\s+/g, ' ')}`).join('');
  const tag = source.startsWith('</') ? `</${name}>` : `<${name}${written}>`;
  if (!IS_COMPONENT.test(name)) return tag;
  if (source.endsWith('/>')) return standIn(name, written);
  return isAlone && name ? tag : '';
}

/** A component with no children often stands for a file, a picture or a film. */
function standIn(name: string, attributes: string): string {
  const file = attributeIn(attributes, 'file', 'filename', 'path');
  if (file) return `\`${file}\``;
  const address = attributeIn(attributes, 'url', 'src', 'href');
  if (address && /image|img|figure/i.test(name)) return `<img${attributes}>`;
  return /^https?:/.test(address) ? embedLink(address, attributeIn(attributes, 'title')) : '';
}
