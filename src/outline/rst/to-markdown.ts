// reStructuredText as READMEs use it. It becomes Markdown, so that one renderer decides what is safe to show.
import { directiveMarkdown, readDefinitions } from './directives.ts';
import { inlineMarkdown, type Definitions } from './inline.ts';
import { dedent, fenced, indentedEnd, paragraphEnd, prefixed } from './lines.ts';
import { GRID_RULE, gridTable, SIMPLE_RULE, simpleTable, tableMarkdown } from './tables.ts';

const ADORNMENT = /^([!-/:-@[-`{-~])\1+$/;
const ITEM = /^(?:[-*+•]|\(?(\d{1,9}|#)[.)])(?: +|$)/;
const FIELD = /^:([^:`]+):(?: +(.*))?$/;
/** Markdown has no lettered lists, nor lists of a command's options: these only keep their lines. */
const OWN_LINE = /^(?:\(?(?:[a-z]|[ivx]{2,4})[.)] |--?\w.{0,80}? {2})/i;
const DEEPEST = 20;

/** A block's Markdown, and the line after it. */
interface Block {
  markdown: string;
  end: number;
  isItem?: boolean;
}

export function rstToMarkdown(text: string): string {
  const lines = text
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replaceAll('\t', '        ').trimEnd());
  return new Converter(readDefinitions(lines)).convert(lines);
}

class Converter {
  readonly #definitions: Definitions;
  /** A title's level is the place of its adornment among those met so far. */
  readonly #adornments: string[] = [];
  #depth = 0;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  convert = (lines: string[]): string => {
    if (this.#depth >= DEEPEST) return fenced(lines);
    this.#depth++;
    let markdown = '';
    let wasItem = false;
    for (let at = 0; at < lines.length;) {
      if (!lines[at]) {
        at++;
        continue;
      }
      const block = this.#block(lines, at);
      markdown += (wasItem && block.isItem ? '\n' : '\n\n') + block.markdown;
      wasItem = block.isItem ?? false;
      at = block.end;
    }
    this.#depth--;
    return markdown.trim();
  };

  #inline(lines: readonly string[]): string {
    return inlineMarkdown(lines.map((line) => line.trim()).join(' '), this.#definitions);
  }

  #block(lines: string[], at: number): Block {
    const line = lines[at] ?? '';
    if (line.startsWith(' ')) {
      const end = indentedEnd(lines, at);
      return { markdown: prefixed(this.convert(dedent(lines.slice(at, end))), '> ', '> '), end };
    }
    return (
      this.#title(lines, at) ??
      this.#table(lines, at) ??
      this.#hanging(lines, at) ??
      this.#keptLines(lines, at) ??
      this.#paragraph(lines, at)
    );
  }

  #title(lines: string[], at: number): Block | null {
    const [first = '', second = '', third] = lines.slice(at, at + 3);
    const isRule = ADORNMENT.test(first) && first.length > 3;
    if (isRule && !second) return { markdown: '---', end: at + 1 };
    const hasOverline = ADORNMENT.test(first) && second !== '' && third === first;
    const hasUnderline = ADORNMENT.test(second) && second.length >= Math.min(first.length, 4);
    if (!hasOverline && !hasUnderline) return null;
    const style = hasOverline ? first.slice(0, 2) : second.slice(0, 1);
    if (!this.#adornments.includes(style)) this.#adornments.push(style);
    const level = Math.min(this.#adornments.indexOf(style) + 1, 6);
    return {
      markdown: `${'#'.repeat(level)} ${this.#inline([hasOverline ? second : first])}`,
      end: at + (hasOverline ? 3 : 2),
    };
  }

  #table(lines: string[], at: number): Block | null {
    const isGrid = GRID_RULE.test(lines[at] ?? '');
    if (!isGrid && !SIMPLE_RULE.test(lines[at] ?? '')) return null;
    let end = paragraphEnd(lines, at);
    // A simple table may have blank lines, and ends at a rule.
    while (!isGrid && end < lines.length && !SIMPLE_RULE.test(lines[end - 1] ?? ''))
      end = paragraphEnd(lines, end + 1);
    const drawn = lines.slice(at, end);
    const table = isGrid ? gridTable(drawn) : simpleTable(drawn);
    return { markdown: table ? tableMarkdown(table, this.convert) : fenced(drawn), end };
  }

  /** A first line with the indented ones below it: a directive, a list's item, a field or a definition. */
  #hanging(lines: string[], at: number): Block | null {
    const line = lines[at] ?? '';
    const end = indentedEnd(lines, at + 1);
    const rest = lines.slice(at + 1, end);
    if (line.startsWith('__ ')) return { markdown: '', end };
    if (/^\.\.( |$)/.test(line)) {
      const head = line.slice(2).trim();
      return { markdown: directiveMarkdown(head, rest, this.#definitions, this.convert), end };
    }
    const item = (marker: string, body: string): Block => ({
      markdown: prefixed(body, marker),
      end,
      isItem: true,
    });
    const [marker, number] = ITEM.exec(line) ?? [];
    if (marker) {
      const isAligned = rest.every((each) => !each.slice(0, marker.length).trim());
      const more = isAligned ? rest.map((each) => each.slice(marker.length)) : dedent(rest);
      const body = this.convert([line.slice(marker.length), ...more]);
      return item(number ? `${number.replace('#', '1')}. ` : '- ', body);
    }
    const [, field, value = ''] = FIELD.exec(line) ?? [];
    if (field)
      return item('- ', `**${this.#inline([field])}:** ${this.convert([value, ...dedent(rest)])}`);
    const isListed = Boolean(rest[0]) || OWN_LINE.test(lines[at + 1] ?? '');
    if (OWN_LINE.test(line) && isListed)
      // An escaped space shows nothing, and makes the line a plain paragraph's.
      return { markdown: this.convert([`\\ ${line}`, ...dedent(rest)]), end };
    if (!rest[0] || line.endsWith('::') || line.startsWith('| ')) return null;
    const meaning = prefixed(this.convert(dedent(rest)), '> ', '> ');
    return { markdown: `${this.#inline([line])}\n${meaning}`, end };
  }

  /** Text whose lines are kept: a Python session, or lines that each begin with a bar. */
  #keptLines(lines: string[], at: number): Block | null {
    const [opening] = /^(?:>>> |\|(?: |$))/.exec(lines[at] ?? '') ?? [];
    if (!opening) return null;
    const end = paragraphEnd(lines, at);
    const own = lines.slice(at, end);
    if (opening === '>>> ') return { markdown: fenced(own, 'python'), end };
    const verses = own
      .join('\n')
      .split(/^\|(?: |$)/m)
      .slice(1);
    return {
      markdown: verses.map((verse) => this.#inline(verse.trim().split('\n'))).join('  \n'),
      end,
    };
  }

  #paragraph(lines: string[], at: number): Block {
    let end = at + 1;
    while (lines[end] && !opensLiteral(lines, end - 1)) end++;
    const own = lines.slice(at, end);
    if (!opensLiteral(lines, end - 1)) return { markdown: this.#inline(own), end };
    const text = own.join(' ').slice(0, -2);
    const lead = this.#inline([/\S$/.test(text) ? `${text}:` : text]);
    const codeEnd = indentedEnd(lines, end);
    const code = lines.slice(end, codeEnd);
    return { markdown: code.some(Boolean) ? `${lead}\n\n${fenced(code)}` : lead, end: codeEnd };
  }
}

function opensLiteral(lines: readonly string[], at: number): boolean {
  return (lines[at] ?? '').endsWith('::') && !/^\S/.test(lines[at + 1] ?? '');
}
