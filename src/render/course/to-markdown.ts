// Turns the markup of a course's own site into the Markdown that the renderer reads, so that one
// renderer decides what is safe. It works on the text, which search and Check need too.
import { baseName, extension } from '../../base/paths.ts';
import { cutFrontMatter } from '../../outline/front-matter-block.ts';
import { boxNamed, openingOf, type Opening } from './boxes.ts';
import { withoutBraceTags } from './brace-tags.ts';
import { FILE_LINE, plainFence, type FenceHabits } from './fences.ts';
import { inlineConverter } from './inline.ts';
import { withoutScript } from './mdx.ts';

export interface CourseOptions {
  /** For Check: boxes leave only their words. */
  isPlain?: boolean;
  /** A section headed "Hints" is folded, though no heading above it sets a task. */
  isExercise?: boolean;
}

interface Box extends Opening {
  /** How far its lines are indented; unknown until the first of them. */
  depth?: number;
  /** What stands before each of its lines in the result. */
  margin: string;
  /** For a folded section: its heading's. */
  level?: number;
  /** The lists that are open around it. */
  lists: number[];
}

const DEEPEST = 12;
const LONGEST_HEADER = 30;
const FENCE = /^((?:[ \t>]|(?:[-*+]|\d{1,9}[.)])(?=[ \t])){0,80})(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
const LIST_ITEM = /^\s*(?:[-*+]|\d{1,9}[.)])[ \t]{1,4}(?=\S)/;
const HINTS_HEADING = /^(💡 ?)?(hints?|pistas?|dicas?|indices?|tipps?) ?:?$/i;
const ANSWERS_HEADING =
  /^((my|our|sample|model|possible|suggested|(\w+ )?\w+['’]s) )?(solution|answer)s?( \d+| by .*| to (exercise|question).*)? ?(:.*)?$/i;
const SETS_A_TASK = /\b(exercise|question|challenge|practice|quiz|task|homework|assignment)s?\b/i;
const ANSWERS_FILE = /[^a-z](solutions?|answers|solved)\.\w+$/i;
/** A text with one of these tags is a template, so its other tags are not the lesson's subject. */
const TEMPLATE_TAG = /\{% ?(end(filename|hint|tabs) ?%\}|if output\.)/;
/** As javascript.info names its texts. Their front matter has no opening line. */
const ARTICLE = /(^|\/)\d+-[^/]+\/(article|task|solution)\.md$/;
const ARTICLE_HEADER = /^\s*(importance|libs|type):[^]{0,200}?\n--- *\n/;
/** Docusaurus reads a `.md` file as MDX too. */
const IMPORTS_COMPONENT = /^\s*(?:# .*\n+)?import .{1,200} from ['"]@(?:theme|site|astrojs)\//;
const RASPBERRY_PI =
  /^ *(--- ?\/?(task|hints?|collapse|code|no-print|challenge) ?---|> \[!TASK\])/m;
/** Translators often run these markers together with the text. */
const RUN_IN_MARKER = /(--- ?\/?(?:hints?|task|challenge) ?---)/;
const LAYOUT_TAGS = /^\s*(?:<\/?(?:p|div)(?:\s[^<>]*)?>\s*)+/;
const LABEL = /^([ >]*)\[![a-z]+\] ?/i;

const widthOf = (margin: string): number => margin.replaceAll('\t', '    ').length;
const indentOf = (line: string): number => widthOf(/^[ \t]*/.exec(line)?.[0] ?? '');

function dedented(line: string, depth: number): string {
  let at = 0;
  for (let width = 0; width < depth && /[ \t]/.test(line.charAt(at)); at++)
    width += widthOf(line.charAt(at));
  return line.slice(at);
}

function withMarkersApart(line: string): string[] {
  const pieces = line.split(RUN_IN_MARKER).filter((piece) => piece.trim());
  const isMixed = pieces.length > 1 && /^---|---$/.test(line.trim());
  return isMixed ? pieces.map((piece) => piece.trim()) : [line];
}

/** `file` is the text's path. A text with no such markup reads as it did. */
export function courseMarkdown(text: string, file: string, options: CourseOptions = {}): string {
  return new Converter(text, file, options).convert();
}

class Converter {
  readonly #lines: string[];
  readonly #options: CourseOptions;
  readonly #isMdx: boolean;
  /** Its site reads Markdown inside HTML, which a forge does not. */
  readonly #isRaspberryPi: boolean;
  readonly #closedTags: Set<string>;
  readonly #habits: FenceHabits;
  readonly #convertInline: (paragraph: string) => string;
  readonly #boxes: Box[] = [];
  readonly #result: string[] = [];
  #paragraph: string[] = [];
  /** Where the text of each open list item begins. Four columns further in, a line is code. */
  #lists: number[] = [];
  #at = 0;
  #hasSetTask: boolean;

  constructor(text: string, file: string, options: CourseOptions) {
    const isArticle = ARTICLE.test(file);
    const { source, body: written } = cutFrontMatter(text);
    const body = isArticle ? written.replace(ARTICLE_HEADER, '') : written;
    const hasLiquid = source !== '' || TEMPLATE_TAG.test(body);
    this.#options = options;
    this.#hasSetTask = SETS_A_TASK.test(baseName(file).replaceAll('_', ' '));
    this.#isMdx = extension(file) === 'mdx' || IMPORTS_COMPONENT.test(body);
    this.#isRaspberryPi = RASPBERRY_PI.test(body) || /(^|\/)[\w-]+\/step_\d+\.md$/.test(file);
    const lines = (this.#isMdx ? withoutScript(body) : withoutBraceTags(body)).split('\n');
    this.#lines = this.#isRaspberryPi ? lines.flatMap(withMarkersApart) : lines;
    this.#closedTags = new Set(body.match(/<\/\w+>$/gm));
    this.#convertInline = inlineConverter(hasLiquid, isArticle);
    this.#habits = {
      hasChangeMarks: FILE_LINE.test(body) || /(^|\/)content\/tutorial\/\d/.test(file),
      hidesRustLines: /(^|\/)src\//.test(file),
      hasLiquid,
    };
    if (ANSWERS_FILE.test(`/${file}`) && !options.isExercise)
      this.#open({ ...boxNamed('solution'), end: /^(?!)/ }, 0);
  }

  convert(): string {
    while (this.#at < this.#lines.length) this.#readLine();
    this.#endParagraph();
    return this.#result.join('\n');
  }

  #readLine(): void {
    this.#closeBoxesLeft(this.#lines[this.#at] ?? '');
    const written = this.#take();
    // What follows a term in a list of definitions becomes a list's item.
    const line = this.#paragraph.length > 0 ? written.replace(/^: {1,3}(?=\S)/, '-   ') : written;
    const words = line.trim();
    if (!words) return this.#write(line);
    const ended = this.#boxes.findLastIndex(({ end }) => end?.test(words));
    if (this.#boxes[ended]?.isGated) this.#skipFence();
    if (ended !== -1) return this.#close(ended);

    const indent = indentOf(line);
    const isBlockStart = this.#paragraph.length === 0;
    if (isBlockStart || LIST_ITEM.test(line))
      this.#lists = this.#lists.filter((start) => start <= indent);
    const isFarIn = indent >= (this.#lists.at(-1) ?? 0) + 4;
    const mayBeCode = isFarIn && !this.#isMdx && !(this.#isRaspberryPi && words.startsWith('---'));
    if (mayBeCode && isBlockStart) return this.#write(line);

    const mayOpen = !mayBeCode && this.#boxes.length < DEEPEST;
    const opening = mayOpen && openingOf(words, this.#isMdx || this.#wrapsMarkdown(words));
    if (opening) return this.#open(opening, indent);
    const item = LIST_ITEM.exec(line)?.[0];
    if (item) this.#lists.push(widthOf(item));
    const [, before = '', fence, info = ''] = FENCE.exec(line) ?? [];
    if (fence) return this.#copyFence(before, fence, info);
    if (!this.#opensFoldedSection(line)) this.#addText(line);
  }

  /** Outside MDX, a tag is a component's only if it is closed and a blank line follows it. */
  #wrapsMarkdown(words: string): boolean {
    const name = /^<([A-Z][a-z]\w*)( [\w-]+=".*)?>$/.exec(words)?.[1];
    return !this.#lines[this.#at]?.trim() && this.#closedTags.has(`</${name}>`);
  }

  #skipFence(): void {
    while (/^\s*(:\w.*)?$/.test(this.#lines[this.#at] ?? 'end')) this.#at++;
    if (/^\s*[`~:]{3,}\s*$/.test(this.#lines[this.#at] ?? '')) this.#at++;
  }

  /** The next line, without the indentation of the boxes that it is in. */
  #take(): string {
    let line = this.#lines[this.#at++] ?? '';
    for (const box of this.#boxes) {
      if (line.trim()) box.depth ??= indentOf(line);
      line = dedented(line, box.depth ?? 0);
    }
    return line;
  }

  /** A box with no closing line ends where its indentation does, or at the next heading. */
  #closeBoxesLeft(written: string): void {
    if (!written.trim()) return;
    let indent = indentOf(written);
    const heading = /^#{1,6}(?= )/.exec(written)?.[0].length ?? Infinity;
    for (const [index, { end, level, depth = 0 }] of this.#boxes.entries()) {
      const isLeft = level ? heading <= level : !end && indent < depth;
      if (isLeft) return this.#close(index);
      indent -= depth;
    }
  }

  #addText(line: string): void {
    const words = line.trim();
    const isStrayEnd =
      /^--- ?\/[a-z-]+ ?---$/.test(words) || (this.#isMdx && /^<\/[A-Z][\w.]*>$/.test(words));
    if (isStrayEnd) return this.#write('');
    const layout = this.#isRaspberryPi && LAYOUT_TAGS.exec(line)?.[0];
    if (layout) this.#write('');
    const text = layout ? line.slice(layout.length).replace(/<\/(?:p|div)> *$/, '') : line;
    this.#paragraph.push(this.#options.isPlain ? text.replace(LABEL, '$1') : text);
    if (/^<\w+ [^<>]*markdown=["']?(1|block)[^<>]*>$/.test(words.slice(0, 300))) this.#write('');
  }

  /** A task's hints and answers wait until they are asked for. */
  #opensFoldedSection(line: string): boolean {
    // A line in bold is a heading that any other ends.
    const [, marks, written = ''] =
      /^(?:(#{1,6}) |\*\*(?=[^*]+\*\*:? *$))(.{1,200})$/.exec(line) ?? [];
    if (!written || this.#boxes.length >= DEEPEST) return false;
    const heading = written.replaceAll('*', '').trim();
    const [hints, bulb] = HINTS_HEADING.exec(heading) ?? [];
    const isHint = marks && hints && (bulb || this.#options.isExercise || this.#hasSetTask);
    const isFolded = this.#boxes.some(({ kind }) => kind === 'accordion');
    const isAnswer = this.#hasSetTask && !isFolded && ANSWERS_HEADING.test(heading);
    this.#hasSetTask ||= SETS_A_TASK.test(heading);
    if (!isHint && !isAnswer) return false;
    const title = heading.replace(/ ?:$/, '');
    // An answer ends the hints above it, so that it can be opened without them.
    const hintsLevel = isAnswer ? this.#boxes.at(-1)?.level : undefined;
    if (hintsLevel) this.#close(this.#boxes.length - 1);
    this.#open({ kind: isHint ? 'hint' : 'accordion', title }, 0, hintsLevel ?? marks?.length ?? 6);
    return true;
  }

  #open(opening: Opening, indent: number, level?: number): void {
    this.#write('');
    const header = opening.hasHeader ? this.#takeHeader() : new Map<string, string>();
    if (opening.isGated) this.#skipFence();
    const { end, isIndented, picture } = opening;
    const isDropdown = /dropdown|toggle/.test(header.get('class') ?? '') && opening.kind !== 'hint';
    const kind = isDropdown ? 'accordion' : opening.kind;
    const title = header.get('title') ?? opening.title ?? '';
    const outer = ' '.repeat(this.#lists.findLast((start) => start <= indent) ?? 0);
    if (kind === 'code') return this.#copyCode(opening, header, outer, indent);

    const isQuoted = kind !== 'plain' && kind !== 'hidden' && !this.#options.isPlain;
    if (isQuoted && kind === 'quote')
      this.#write(`${outer}> ${title && `**${title}**`}`, `${outer}>`);
    else if (isQuoted) this.#write(`${outer}> [!${kind.toUpperCase()}] ${title}`.trimEnd());
    else if (picture) this.#write(`${outer}![${header.get('alt') ?? ''}](<${picture}>)`, '');
    else if (title && kind !== 'hidden') this.#write(`${outer}**${title}**`, '');
    const knownDepth = end || level ? indent : indent + 4;
    this.#boxes.push({
      ...opening,
      level,
      depth: isIndented ? undefined : knownDepth,
      margin: isQuoted ? `${outer}> ` : outer,
      lists: this.#lists,
    });
    this.#lists = [];
  }

  #close(index: number): void {
    this.#endParagraph();
    this.#lists = this.#boxes.splice(index)[0]?.lists ?? [];
    this.#write('');
  }

  #takeHeader(): Map<string, string> {
    const ahead = this.#lines.slice(this.#at, this.#at + LONGEST_HEADER).map((line) => line.trim());
    const first = ahead.findIndex(Boolean);
    const last = ahead.indexOf('---', first + 1);
    const pairs = ahead.slice(first + 1, last).filter(Boolean);
    const header = new Map<string, string>();
    const isHeader = ahead[first] === '---' && last !== -1 && /^\w+ ?:/.test(pairs[0] ?? '');
    const options = ahead.slice(
      0,
      [...ahead, ''].findIndex((line) => !/^:[\w-]+:( |$)/.test(line)),
    );
    const given = isHeader ? pairs : options;
    for (const pair of given) {
      const [key = '', ...value] = pair.replace(/^:/, '').split(':');
      header.set(
        key.trim(),
        value
          .join(':')
          .trim()
          .replace(/^(["'])(.*)\1$/, '$2'),
      );
    }
    this.#at += isHeader ? last + 1 : options.length;
    return header;
  }

  /** Code between two marker lines becomes a fence. */
  #copyCode(opening: Opening, header: Map<string, string>, margin: string, indent: number): void {
    const lines: string[] = [];
    while (this.#at < this.#lines.length) {
      const line = this.#take();
      if (opening.end?.test(line.trim())) break;
      lines.push(dedented(line, indent));
    }
    const first = lines.findIndex((line) => line.trim());
    const code = lines.slice(first, lines.findLastIndex((line) => line.trim()) + 1);
    const longest = code.reduce(
      (most, line) => Math.max(most, /^\s*`*/.exec(line)?.[0].trim().length ?? 0),
      2,
    );
    const fence = '`'.repeat(longest + 1);
    const language = header.get('language') || opening.title || 'text';
    header.delete('language');
    header.delete('label');
    const attributes = [...header].map(([key, value]) => ` ${key}="${value.replaceAll('"', '')}"`);
    const opener = fence + (language + attributes.join('')).replaceAll('`', '');
    for (const line of [opener, ...code, fence]) this.#write(margin + line);
    this.#write('');
  }

  #copyFence(before: string, fence: string, info: string): void {
    const isQuoted = before.includes('>');
    const margin = before.replace(/[^\t>]/g, ' ');
    const lines: string[] = [];
    const closing: string[] = [];
    while (this.#at < this.#lines.length && closing.length === 0) {
      const line = this.#take();
      if (isQuoted && !/^\s*>/.test(line)) {
        this.#at--;
        break;
      }
      const [, ahead = '', marks, rest = ''] = FENCE.exec(line) ?? [];
      // In the Svelte tutorial, a change may end on the closing line.
      const isBare = !rest.trim() || (this.#habits.hasChangeMarks && /^(---|\+\+\+)$/.test(rest));
      const isEnd = marks?.startsWith(fence) && isBare && widthOf(ahead) < widthOf(margin) + 4;
      if (isEnd && /^[\s>]*$/.test(ahead)) closing.push(rest.trim() ? ahead + marks : line);
      else lines.push(line);
    }
    const inside = lines.map((line) =>
      line.startsWith(margin) ? line.slice(margin.length) : line,
    );
    const plain = plainFence({ info: info.trim(), lines: inside }, this.#habits);
    const isSame = plain.lines.join('\n') === inside.join('\n');
    const isBlank = (line: string): boolean => line === margin.trimEnd();
    const body = isSame ? lines : plain.lines.map((line) => (isBlank(line) ? line : margin + line));
    this.#write(before + fence + (plain.info === info.trim() ? info : plain.info));
    for (const line of [...body, ...closing]) this.#write(line);
  }

  #endParagraph(): void {
    if (this.#paragraph.length === 0) return;
    const converted = this.#convertInline(this.#paragraph.join('\n'));
    this.#paragraph = [];
    for (const line of converted.split('\n')) this.#write(line);
  }

  #write(...lines: string[]): void {
    this.#endParagraph();
    if (this.#boxes.some(({ kind }) => kind === 'hidden')) return;
    const margin = this.#boxes.map((box) => box.margin).join('');
    for (const line of lines) this.#result.push(margin + line);
  }
}
