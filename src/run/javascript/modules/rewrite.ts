// Turns a file into a function. Every line keeps its number, and every variable its name.
import type { AnyNode, Program, VariableDeclaration } from 'acorn';
import { ancestor } from 'acorn-walk';
import MagicString from 'magic-string';
import { declaredBy, DEFAULT, type Bindings } from '../../modules/bindings.ts';
import { lineBreaksOf } from '../../modules/keep-lines.ts';

/** What rewritten code is given, under the name `__module`. */
export interface ModuleContext {
  import(specifier: unknown): Promise<unknown>;
  meta: object;
  /** Has a getter for each imported variable. */
  scope: object;
  export(getters: [name: string, get: () => unknown][]): void;
}

const CALLS_MOCK = /^(jest|vi)\s*\.\s*(mock|unmock|hoisted)\s*\(/;
const CALLS_HOISTED = /^vi\s*\.\s*hoisted\s*\(/;
/** Inside `with`, finding a global is slow. These are the ones that tight loops use. */
const FAST_GLOBALS =
  'Math, Number, String, Array, Object, BigInt, Map, Set, Infinity, NaN, undefined';

/** Redirects `import()` and `import.meta`, and says whether there is a top-level `await`. */
function rewriteExpressions(code: MagicString, program: Program): boolean {
  let awaits = false;
  const noteAwait = (ancestors: AnyNode[]): void => {
    awaits ||= !ancestors.some(({ type }) => type.includes('Function'));
  };
  ancestor(program, {
    ImportExpression: ({ start }) => code.prependRight(start, '__module.'),
    MetaProperty({ meta }) {
      if (meta.name === 'import') code.update(meta.start, meta.end, '__module');
    },
    AwaitExpression: (_node, _state, ancestors) => noteAwait(ancestors),
    ForOfStatement(node, _state, ancestors) {
      if (node.await) noteAwait(ancestors);
    },
  });
  return awaits;
}

/** Jest and Vitest run these before any import. Each becomes a function; the result calls them. */
function hoistMocks(code: MagicString, { body }: Program): string {
  const calls: string[] = [];
  for (const node of body) {
    const name = `__mock${node.start}`;
    const [declared] = node.type === 'VariableDeclaration' ? node.declarations : [];
    if (CALLS_MOCK.test(code.original.slice(node.start, node.end))) {
      code.prependRight(node.start, `function ${name}() { globalThis.`).appendLeft(node.end, '}');
    } else if (declared?.init && CALLS_HOISTED.test(code.original.slice(declared.init.start))) {
      const variables = declaredBy(node as VariableDeclaration);
      code.update(node.start, declared.start, `var ${variables}; function ${name}() { (`);
      code.appendLeft(declared.end, ')}');
    } else continue;
    calls.push(`${name}();`);
  }
  return calls.join('');
}

function removeModuleSyntax(code: MagicString, { body }: Program, { exports }: Bindings): void {
  const replace = (start: number, end: number, text = ''): void => {
    code.update(start, end, `;${text}${lineBreaksOf(code.original.slice(start, end))}`);
  };
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration' && exports.get('default') === DEFAULT) {
      // By way of a property, which gives a function or a class the name "default".
      replace(node.start, node.declaration.start, `const ${DEFAULT} = { default: `);
      code.appendLeft(node.declaration.end, ' }.default;');
    } else if ('declaration' in node && node.declaration) {
      replace(node.start, node.declaration.start);
    } else if (/^(Import|Export)/.test(node.type)) {
      replace(node.start, node.end);
    }
  }
}

export function rewriteCommonJs(source: string, program: Program): string {
  const code = new MagicString(source);
  rewriteExpressions(code, program);
  const mocks = hoistMocks(code, program);
  const first = program.body.find((node) => !('directive' in node));
  if (first && mocks) code.prependRight(first.start, `;${mocks}`);
  return `(function (exports, require, module, __filename, __dirname, __module) {${code}\n})`;
}

/**
 * The function returns a generator. Its first step declares the exports, so that modules can
 * import each other, and its second runs the body. `with` keeps imported variables live.
 */
export function rewriteEsModule(
  source: string,
  program: Program,
  bindings: Bindings,
): { code: string; isAsync: boolean } {
  const code = new MagicString(source);
  const isAsync = rewriteExpressions(code, program);
  const mocks = hoistMocks(code, program);
  removeModuleSyntax(code, program, bindings);
  const getters = [...bindings.exports]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, local]) => `[${JSON.stringify(name)}, () => ${local}]`);
  const imported = bindings.imports.flatMap(({ names }) => names.map(({ local }) => local));
  const fast = FAST_GLOBALS.split(', ').filter((name) => !imported.includes(name));
  const opening = [
    `(function (__module) { with (__module.scope) return ((${fast}) =>`,
    `(${isAsync ? 'async ' : ''}function* () { 'use strict';`,
    `__module.export([${getters}]); ${mocks} yield;`,
  ];
  return { code: `${opening.join(' ')}${code}\n})())(${fast}); })`, isAsync };
}
