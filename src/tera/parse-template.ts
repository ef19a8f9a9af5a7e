import { Fault, locate, quoted, TeraError } from './errors.ts';
import { parseCall, parseExpression } from './parse-expression.ts';
import { Scanner } from './scanner.ts';
import type { Branch, Statement, Template } from './syntax.ts';

const LONGEST_SOURCE = 2_000_000;

export function parseTemplate(file: string, source: string): Template {
  const scanner = new Scanner(source);
  try {
    if (source.length > LONGEST_SOURCE) {
      throw new Fault(
        'This template is longer than the limit of 2,000,000 characters.',
        'Split it with include.',
      );
    }
    return new TemplateParser(file, scanner).parse();
  } catch (error) {
    throw locate(error, file, scanner.line);
  }
}

class TemplateParser {
  readonly #scanner: Scanner;
  readonly #template: Template;

  constructor(file: string, scanner: Scanner) {
    this.#scanner = scanner;
    this.#template = {
      file,
      parent: null,
      body: [],
      blocks: new Map(),
      macros: new Map(),
      imports: new Map(),
    };
  }

  parse(): Template {
    this.#template.body = this.#statements([]).body;
    return this.#template;
  }

  /** Reads up to one of the tags in `ends`, and leaves the rest of that tag unread. */
  #statements(ends: string[]): { body: Statement[]; end: string | null } {
    const scanner = this.#scanner;
    const body: Statement[] = [];
    while (true) {
      const textLine = scanner.line;
      const text = scanner.takeUntil(/\{[{%#]|$/g) ?? '';
      const opening = scanner.takeHere(/\{[{%#]/y);
      const trimsText = scanner.takeHere(/-/y) !== null;
      if (text)
        body.push({ type: 'text', line: textLine, text: trimsText ? text.trimEnd() : text });
      if (!opening) return { body, end: null };

      const { line } = scanner;
      if (opening === '{#') {
        this.#comment();
      } else if (opening === '{{') {
        body.push({ type: 'output', line, value: parseExpression(scanner) });
        this.#close(/-?\}\}/y, '“}}”');
      } else {
        const tag = scanner.name();
        if (ends.includes(tag)) return { body, end: tag };
        const statement = scanner.nested(() => this.#tag(tag, line));
        this.#closeTag();
        if (statement) body.push(statement);
        if (tag === 'import' || tag === 'extends') this.#dropSpaceAround(body);
      }
    }
  }

  /** Of a tag that has just been read, and that left nothing in `body`. */
  #dropSpaceAround(body: Statement[]): void {
    const before = body.at(-1);
    if (before?.type === 'text' && before.text.trim() === '') body.pop();
    this.#scanner.takeHere(/[ \t\r\n]*/y);
  }

  #comment(): void {
    const text = this.#scanner.takeUntil(/-?#\}/g);
    if (text === null) throw new Fault('This comment is never closed with “#}”.');
    this.#close(/-?#\}/y, '“#}”');
  }

  /** A closing mark that starts with a dash takes the white space after it along. */
  #close(mark: RegExp, what: string): void {
    const closing = this.#scanner.expect(mark, what);
    if (closing.startsWith('-')) this.#scanner.takeHere(/\s*/y);
  }

  #closeTag(): void {
    this.#close(/-?%\}/y, '“%}”');
  }

  /** The inside of a tag that began on `line`. The last of `ends` is the one that closes it. */
  #body(line: number, ...ends: string[]): { body: Statement[]; end: string } {
    this.#closeTag();
    const { body, end } = this.#statements(ends);
    if (end) return { body, end };
    const fault = new Fault(`This is never closed with {% ${ends.at(-1)} %}.`);
    throw new TeraError(fault, this.#template.file, line);
  }

  /** Reads all but the final `%}`. A declaration goes into the template, and gives no statement. */
  #tag(tag: string, line: number): Statement | null {
    switch (tag) {
      case 'if':
        return this.#if(line);
      case 'for':
        return this.#for(line);
      case 'block':
        return this.#block(line);
      case 'raw':
        return this.#raw(line);
      case 'break':
      case 'continue':
        return { type: tag, line };
      case 'set':
      case 'set_global':
        return this.#set(line, tag === 'set_global');
      case 'filter':
        return this.#filter(line);
      case 'include':
        return this.#include(line);
      case 'extends':
        this.#template.parent = { name: this.#scanner.string(), line };
        return null;
      case 'import':
        this.#import();
        return null;
      case 'macro':
        this.#macro(line);
        return null;
      default:
        throw new Fault(`The tag ${quoted(tag)} is unknown, or does not belong here.`);
    }
  }

  #set(line: number, isGlobal: boolean): Statement {
    const name = this.#scanner.name();
    this.#scanner.expect(/=/y, '“=”');
    return { type: 'set', line, name, value: parseExpression(this.#scanner), isGlobal };
  }

  #filter(line: number): Statement {
    const call = parseCall(this.#scanner);
    const { body } = this.#body(line, 'endfilter');
    return { type: 'filter', line, call, body };
  }

  #include(line: number): Statement {
    const scanner = this.#scanner;
    const isList = scanner.take(/\[/y) !== null;
    const names = isList ? scanner.list(']', () => scanner.string()) : [scanner.string()];
    const isOptional = scanner.take(/ignore\s+missing/y) !== null;
    return { type: 'include', line, names, isOptional };
  }

  #import(): void {
    const name = this.#scanner.string();
    this.#scanner.expect(/as\b/y, '“as”');
    const namespace = this.#scanner.name();
    this.#template.imports.set(namespace, name);
  }

  #if(line: number): Statement {
    const branches: Branch[] = [];
    let tag = 'if';
    while (tag === 'if' || tag === 'elif') {
      const condition = parseExpression(this.#scanner);
      const { body, end } = this.#body(line, 'elif', 'else', 'endif');
      branches.push({ condition, body });
      tag = end;
    }
    if (tag === 'else') branches.push({ condition: null, body: this.#body(line, 'endif').body });
    return { type: 'if', line, branches };
  }

  #for(line: number): Statement {
    const scanner = this.#scanner;
    let key: string | null = null;
    let item = scanner.name();
    if (scanner.take(/,/y)) {
      key = item;
      item = scanner.name();
    }
    scanner.expect(/in\b/y, '“in”');
    const over = parseExpression(scanner);
    const { body, end } = this.#body(line, 'else', 'endfor');
    const otherwise = end === 'else' ? this.#body(line, 'endfor').body : [];
    return { type: 'for', line, key, item, over, body, otherwise };
  }

  #block(line: number): Statement {
    const name = this.#scanner.name();
    const { blocks } = this.#template;
    if (blocks.has(name)) throw new Fault(`There is already a block called ${quoted(name)}.`);
    // The name is taken at once, so that a block inside this one cannot have it too.
    blocks.set(name, []);
    blocks.set(name, this.#body(line, 'endblock').body);
    this.#scanner.takeName();
    return { type: 'block', line, name };
  }

  #macro(line: number): void {
    const scanner = this.#scanner;
    const name = scanner.name();
    scanner.expect(/\(/y, '“(”');
    const parameters = scanner.list(')', () => {
      const parameter = scanner.name();
      const fallback = scanner.take(/=/y) ? parseExpression(scanner) : null;
      return [parameter, fallback] as const;
    });
    const { body } = this.#body(line, 'endmacro');
    this.#template.macros.set(name, { parameters: new Map(parameters), body });
    scanner.takeName();
  }

  #raw(line: number): Statement {
    this.#closeTag();
    const text = this.#scanner.takeUntil(/\{%-?\s*endraw\b/g);
    if (text === null) throw new Fault('This is never closed with {% endraw %}.');
    const trims = this.#scanner.takeHere(/\{%-?\s*endraw/y)?.startsWith('{%-');
    return { type: 'text', line, text: trims ? text.trimEnd() : text };
  }
}
