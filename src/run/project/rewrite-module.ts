// Turns what only a bundler understands into a module that a browser can load. No line moves.
import { parse, type AnyNode, type ImportDeclaration, type Program } from 'acorn';
import { full } from 'acorn-walk';
import MagicString from 'magic-string';
import { bindingsOf, exportedNames, nameOf } from '../modules/bindings.ts';
import { replaceKeepingLines } from '../modules/keep-lines.ts';
import { syntaxError } from './compilers/script.ts';
import type { Environment } from './environment.ts';
import { lineOf, patternIn, stringIn } from './syntax.ts';

export interface Linker {
  environment: Environment;
  /** The address of what is imported on `line`. `names` are those that it has to export. */
  address(specifier: string, line: number, names: string[]): string;
  /** The same for `import()`, where a mistake shows only once it is called. */
  laterAddress(specifier: string, line: number): string | undefined;
  /** The files that patterns match, each spelled as the pattern spells it. */
  glob(patterns: string[]): string[];
}

export interface Rewritten {
  code: string;
  /** Null where they cannot be known. */
  exports: string[] | null;
  /** Whether it imports and exports nothing, and so may be a classic script. */
  isPlain: boolean;
}

const quote = JSON.stringify;

/** What `require` gives, where that is not the namespace, is exported as `__commonJs`. */
const REQUIRE = '__required';
const REQUIRE_SOURCE = `function ${REQUIRE}(all) { return '__commonJs' in all ? all.__commonJs : all; }`;

class Rewriter {
  readonly #code: string;
  readonly #linker: Linker;
  readonly #edited: MagicString;
  readonly #hoisted: string[] = [];
  /** Every name that the code reads. */
  readonly #used = new Set<string>();
  /** What it puts in `module.exports`; null if it is not CommonJS. */
  #assigned: Set<string> | null = null;

  constructor(code: string, linker: Linker) {
    this.#code = code;
    this.#linker = linker;
    this.#edited = new MagicString(code);
  }

  rewrite(program: Program): Rewritten {
    const nodes: AnyNode[] = [];
    full(program, (node) => {
      nodes.push(node);
      if (node.type === 'Identifier') this.#used.add(node.name);
      if (node.type === 'ExportNamedDeclaration')
        for (const { local } of node.specifiers) this.#used.add(nameOf(local));
    });
    for (const node of nodes) this.#visit(node);
    const isModule = program.body.some(({ type }) => /^(Import|Export)/.test(type));
    let exports = exportedNames(bindingsOf(program));
    if (this.#assigned && exports?.length === 0) exports = this.#wrapCommonJs(this.#assigned);
    if (this.#used.has('require')) this.#edited.append(`\n${REQUIRE_SOURCE}`);
    this.#edited.prepend(this.#hoisted.join(''));
    return {
      code: this.#edited.toString(),
      exports,
      isPlain: !isModule && this.#hoisted.length === 0,
    };
  }

  #text(node: AnyNode): string {
    return this.#code.slice(node.start, node.end);
  }

  #visit(node: AnyNode): void {
    switch (node.type) {
      case 'ImportDeclaration':
        return this.#import(node);
      case 'ExportAllDeclaration':
      case 'ExportNamedDeclaration': {
        if (!node.source) return;
        const names = 'specifiers' in node ? node.specifiers.map(({ local }) => nameOf(local)) : [];
        const address = this.#linker.address(nameOf(node.source), lineOf(node), names);
        return replaceKeepingLines(
          this.#edited,
          { start: node.source.start, end: node.end },
          `${quote(address)};`,
        );
      }
      case 'ImportExpression':
        return this.#dynamicImport(node);
      case 'CallExpression':
        return this.#call(node);
      case 'NewExpression':
        return this.#worker(node);
      case 'MemberExpression':
        return this.#member(node);
      case 'AssignmentExpression':
        return this.#assignment(node);
    }
  }

  /** A bundler overlooks a wrong name that is never used, so those are left out. */
  #import(node: ImportDeclaration): void {
    const kept = node.specifiers.filter(({ local }) => this.#used.has(local.name));
    const whole = kept.filter(({ type }) => type !== 'ImportSpecifier');
    const named = kept.filter((each) => each.type === 'ImportSpecifier');
    const names = named.map(({ imported }) => nameOf(imported));
    if (whole[0]?.type === 'ImportDefaultSpecifier') names.push('default');
    const clauses = whole.map((each) => this.#text(each));
    if (named.length > 0) clauses.push(`{ ${named.map((each) => this.#text(each)).join(', ')} }`);
    const address = quote(this.#linker.address(nameOf(node.source), lineOf(node), names));
    const from = clauses.length > 0 ? `${clauses.join(', ').replaceAll('\n', ' ')} from ` : '';
    replaceKeepingLines(this.#edited, node, `import ${from}${address};`);
  }

  #dynamicImport(node: AnyNode & { type: 'ImportExpression' }): void {
    const { source } = node;
    const specifier = stringIn(source);
    if (specifier !== undefined) {
      const address = this.#linker.laterAddress(specifier, lineOf(node));
      if (address) replaceKeepingLines(this.#edited, node, `import(${quote(address)})`);
      return;
    }
    const pattern = patternIn(source);
    if (!pattern.includes('/') || pattern.startsWith('*')) return;
    const addresses: Record<string, string | undefined> = {};
    for (const each of this.#linker.glob([pattern, `${pattern}.*`])) {
      addresses[each] = this.#linker.laterAddress(each, lineOf(node));
      addresses[each.replace(/\.\w+$/, '')] ??= addresses[each];
    }
    this.#edited.appendLeft(source.start, `((name) => (${quote(addresses)})[name] ?? name)(`);
    this.#edited.appendRight(source.end, ')');
  }

  #hoist(specifier: string, line: number): string {
    const name = `__imported${this.#hoisted.length}`;
    this.#hoisted.push(
      `import * as ${name} from ${quote(this.#linker.address(specifier, line, []))};`,
    );
    return name;
  }

  #call(node: AnyNode & { type: 'CallExpression' }): void {
    const { callee, arguments: given } = node;
    if (callee.type === 'MemberExpression' && callee.object.type === 'MetaProperty') {
      if (this.#text(callee) === 'import.meta.glob') this.#glob(node);
      return;
    }
    if (callee.type !== 'Identifier' || callee.name !== 'require' || !given[0]) return;
    const specifier = stringIn(given[0]);
    if (specifier !== undefined)
      return replaceKeepingLines(
        this.#edited,
        node,
        `${REQUIRE}(${this.#hoist(specifier, lineOf(node))})`,
      );
    const matches = this.#linker.glob([patternIn(given[0])]);
    if (matches.length === 0) return;
    const table = matches.map((each) => `${quote(each)}: ${this.#hoist(each, lineOf(node))}`);
    replaceKeepingLines(
      this.#edited,
      callee,
      `Object((name) => ${REQUIRE}({ ${table.join(', ')} }[name]))`,
    );
  }

  #glob(node: AnyNode & { type: 'CallExpression' }): void {
    const [first, second] = node.arguments;
    const listed = first?.type === 'ArrayExpression' ? first.elements : [first];
    const options = second ? this.#text(second) : '';
    const option = (name: string): string | undefined =>
      new RegExp(`\\b${name}['"]?\\s*:\\s*['"]?\\??([\\w$]+)`).exec(options)?.[1];
    const query = option('query') ?? option('as');
    const member = option('import') ?? (option('as') && 'default');
    const picked = member ? `.${member}` : '';
    const entries = this.#linker.glob(listed.map((each) => stringIn(each) ?? '')).map((path) => {
      const specifier = query ? `${path}?${query}` : path;
      if (option('eager') === 'true')
        return `${quote(path)}: ${this.#hoist(specifier, lineOf(node))}${picked}`;
      const address = this.#linker.laterAddress(specifier, lineOf(node));
      return `${quote(path)}: () => import(${quote(address)}).then((all) => all${picked})`;
    });
    replaceKeepingLines(this.#edited, node, `Object.assign({ ${entries.join(', ')} })`);
  }

  /** `new Worker(new URL('./work.ts', import.meta.url))` */
  #worker({ callee, arguments: [url] }: AnyNode & { type: 'NewExpression' }): void {
    if (this.#text(callee) !== 'Worker' || url?.type !== 'NewExpression') return;
    const [link] = url.arguments;
    const specifier = stringIn(link);
    const address =
      specifier && this.#linker.laterAddress(specifier.replace(/^(?![./])/, './'), lineOf(url));
    if (link && address) replaceKeepingLines(this.#edited, link, quote(address));
  }

  #member(node: AnyNode & { type: 'MemberExpression' }): void {
    if (node.object.type !== 'Identifier' && node.object.type !== 'MetaProperty') return;
    const text = this.#text(node);
    if (text === 'module.hot') replaceKeepingLines(this.#edited, node, 'undefined');
    // Not a bare object, which would be a block at the start of a statement.
    if (text === 'process.env' || text === 'import.meta.env')
      replaceKeepingLines(this.#edited, node, `Object(${quote(this.#linker.environment)})`);
  }

  #assignment({ left, right }: AnyNode & { type: 'AssignmentExpression' }): void {
    const [isExport, name] =
      /^(?:module\.exports|exports(?=\.))(?:\.([\w$]+))?$/.exec(this.#text(left)) ?? [];
    if (!isExport) return;
    this.#assigned ??= new Set();
    if (name) this.#assigned.add(name);
    if (name || right.type !== 'ObjectExpression') return;
    for (const property of right.properties) {
      if (property.type === 'Property' && property.key.type === 'Identifier')
        this.#assigned.add(property.key.name);
    }
  }

  #wrapCommonJs(assigned: Set<string>): string[] {
    const names = [...assigned].filter((name) => name !== 'default');
    this.#hoisted.push('var module = { exports: {} }, exports = module.exports;');
    const lines = [
      '\nexport const __commonJs = module.exports;',
      `export default __commonJs${assigned.has('default') ? '.default' : ''};`,
      ...names.map(
        (name) =>
          `const __export_${name} = __commonJs.${name}; export { __export_${name} as ${name} };`,
      ),
    ];
    this.#edited.append(lines.join('\n'));
    return ['default', ...names];
  }
}

export function rewriteModule(code: string, linker: Linker): Rewritten {
  let program: Program;
  try {
    program = parse(code, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  } catch (error) {
    throw syntaxError(error);
  }
  return new Rewriter(code, linker).rewrite(program);
}
