import { Fault, locate, quoted } from './fault.ts';
import { parseCall, parseExpression } from './parse-expression.ts';
import { Scanner } from './scanner.ts';
import type { Expression, Statement, Template } from './syntax.ts';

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
    for (;;) {
      const textLine = scanner.line;
      const text = scanner.takeUntil(/\{[{%#]|$/g) ?? '';
      const opening = scanner.takeHere(/\{[{%#]-?/y);
      if (text)
        body.push({ type: 'text', line: textLine, text: opening?.[2] ? text.trimEnd() : text });
      if (!opening) return { body, end: null };
      const { line } = scanner;
      if (opening[1] === '#') {
        if (scanner.takeUntil(/-?#\}/g) === null)
          throw new Fault('This comment is never closed with “#}”.');
        this.#close(/-?#\}/y, '“#}”');
      } else if (opening[1] === '{') {
        body.push({ type: 'output', line, value: parseExpression(scanner) });
        this.#close(/-?\}\}/y, '“}}”');
      } else {
        const tag = scanner.name();
        if (ends.includes(tag)) return { body, end: tag };
        const statement = scanner.nested(() => this.#tag(tag, line));
        this.#close();
        if (statement) body.push(statement);
      }
    }
  }

  #close(pattern = /-?%\}/y, what = '“%}”'): void {
    if (this.#scanner.expect(pattern, what).startsWith('-')) this.#scanner.takeHere(/\s*/y);
  }

  /** The inside of a tag that began on `line`. The last of `ends` is the one that closes it. */
  #body(line: number, ...ends: string[]): { body: Statement[]; end: string } {
    this.#close();
    const { body, end } = this.#statements(ends);
    if (end) return { body, end };
    throw locate(
      new Fault(`This is never closed with {% ${ends.at(-1)} %}.`),
      this.#template.file,
      line,
    );
  }

  /** Reads all but the final `%}`. A declaration goes into the template, and gives no statement. */
  #tag(tag: string, line: number): Statement | undefined {
    const scanner = this.#scanner;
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
      case 'set_global': {
        const name = scanner.name();
        scanner.expect(/=/y, '“=”');
        return {
          type: 'set',
          line,
          name,
          value: parseExpression(scanner),
          isGlobal: tag !== 'set',
        };
      }
      case 'filter':
        return {
          type: 'filter',
          line,
          call: parseCall(scanner),
          body: this.#body(line, 'endfilter').body,
        };
      case 'include': {
        const names = scanner.take(/\[/y)
          ? scanner.list(']', () => scanner.string())
          : [scanner.string()];
        return {
          type: 'include',
          line,
          names,
          isOptional: scanner.take(/ignore\s+missing/y) !== null,
        };
      }
      case 'extends':
        this.#template.parent = { name: scanner.string(), line };
        return;
      case 'import': {
        const name = scanner.string();
        scanner.expect(/as\b/y, '“as”');
        this.#template.imports.set(scanner.name(), name);
        return;
      }
      case 'macro':
        this.#macro(line);
        return;
      default:
        throw new Fault(`The tag ${quoted(tag)} is unknown, or does not belong here.`);
    }
  }

  #if(line: number): Statement {
    const branches: { condition: Expression | null; body: Statement[] }[] = [];
    for (let tag = 'if'; tag !== 'endif';) {
      const condition = tag === 'else' ? null : parseExpression(this.#scanner);
      const { body, end } = this.#body(line, ...(condition ? ['elif', 'else'] : []), 'endif');
      branches.push({ condition, body });
      tag = end;
    }
    return { type: 'if', line, branches };
  }

  #for(line: number): Statement {
    const scanner = this.#scanner;
    const first = scanner.name();
    const [key, item] = scanner.take(/,/y) ? [first, scanner.name()] : [null, first];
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
    blocks.set(name, []).set(name, this.#body(line, 'endblock').body);
    this.#scanner.takeName();
    return { type: 'block', line, name };
  }

  #macro(line: number): void {
    const scanner = this.#scanner;
    const name = scanner.name();
    scanner.expect(/\(/y, '“(”');
    const parameters = new Map(
      scanner.list(
        ')',
        () => [scanner.name(), scanner.take(/=/y) ? parseExpression(scanner) : null] as const,
      ),
    );
    this.#template.macros.set(name, { parameters, body: this.#body(line, 'endmacro').body });
    scanner.takeName();
  }

  #raw(line: number): Statement {
    this.#close();
    const text = this.#scanner.takeUntil(/\{%-?\s*endraw\b/g);
    if (text === null) throw new Fault('This is never closed with {% endraw %}.');
    const trims = this.#scanner.takeHere(/\{%-?\s*endraw/y)?.[2] === '-';
    return { type: 'text', line, text: trims ? text.trimEnd() : text };
  }
}
