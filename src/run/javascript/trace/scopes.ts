// Which variables a place in a program can see, and the code that reads them there.
import type { AnyNode, VariableDeclaration } from 'acorn';
import { full, recursive } from 'acorn-walk';
import { namesIn } from '../../modules/bindings.ts';

/** The code for each statement names them all. */
const MOST_NAMED = 100;

export interface Binding {
  /** Before this offset it has no value, and reading it may be an error. */
  from: number;
  /** A `var` can be read from the start. A `case` may be jumped over, with what it declares. */
  kind: 'lexical' | 'var' | 'uncertain' | 'imported';
}

export interface Scope {
  bindings: Map<string, Binding>;
  outer?: Scope;
  /** Set for the outermost scope of a function: the names that it uses, `this` among them. */
  uses?: Set<string>;
}

/** `require('fs')`, `require('fs').promises` or `require('prompt-sync')()` */
function isRequired(node: AnyNode | null | undefined): boolean {
  if (node?.type === 'MemberExpression') return isRequired(node.object);
  if (node?.type !== 'CallExpression') return false;
  return node.callee.type === 'Identifier'
    ? node.callee.name === 'require'
    : node.callee.type === 'CallExpression' && isRequired(node.callee);
}

function declare(scope: Scope, node: VariableDeclaration, kind: Binding['kind']): void {
  for (const { id, init, end } of node.declarations) {
    const binding = { from: end, kind: isRequired(init) ? 'imported' : kind } as const;
    for (const name of namesIn(id))
      if (!scope.bindings.has(name)) scope.bindings.set(name, binding);
  }
}

/** Adds what these statements declare for their own block. */
export function declareLexical(
  scope: Scope,
  statements: readonly (AnyNode | null | undefined)[],
  kind: Binding['kind'] = 'lexical',
): Scope {
  for (const statement of statements) {
    const node = statement && 'declaration' in statement ? statement.declaration : statement;
    if (node?.type === 'VariableDeclaration' && node.kind !== 'var') declare(scope, node, kind);
    if ((node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') && node.id)
      scope.bindings.set(node.id.name, { from: node.end, kind });
    if (node?.type === 'ImportDeclaration')
      for (const { local } of node.specifiers)
        scope.bindings.set(local.name, { from: 0, kind: 'imported' });
  }
  return scope;
}

/** Adds each `var` of a function's body, or of a file. */
export function declareVars(scope: Scope, body: AnyNode): void {
  recursive(body, null, {
    Function() {},
    Class() {},
    VariableDeclaration(node) {
      if (node.kind === 'var') declare(scope, node, 'var');
    },
  });
}

/** A private field is among them as `this.#name`, since only code in its class can read it. */
export function namesUsedIn(node: AnyNode, privateFields: readonly string[]): Set<string> {
  const names = new Set<string>();
  full(node, (each) => {
    if (each.type === 'Identifier') names.add(each.name);
    if (each.type === 'ThisExpression' || each.type === 'Super') names.add('this');
  });
  if (names.has('this')) for (const field of privateFields) names.add(`this.#${field}`);
  return names;
}

/**
 * Code for a function that gives the variables at `offset`: those of the function that it is in,
 * and those that it uses of the functions around that. `hooks` is the name of its `Hooks`.
 */
export function readerAt(innermost: Scope, offset: number, hooks: string): string {
  const seen = new Set<string>();
  const groups: string[][] = [];
  const careful = (name: string): string => `${JSON.stringify(name)}:${hooks}.peek(()=>${name})`;
  let uses: Set<string> | undefined;
  for (let scope: Scope | undefined = innermost; scope; scope = scope.outer) {
    // The top level of the file is shown by itself.
    if (uses && !scope.outer) break;
    const fields: string[] = [];
    for (const [name, { from, kind }] of scope.bindings) {
      const isShadowed = seen.has(name);
      seen.add(name);
      if (isShadowed || kind === 'imported' || (uses && !uses.has(name))) continue;
      if (uses || (kind === 'uncertain' && offset >= from)) fields.push(careful(name));
      else if (offset >= from) fields.push(name);
      else if (kind === 'var') fields.push(`${name}:${hooks}.ifSet(${name})`);
    }
    groups.unshift(fields);
    uses ??= scope.uses;
  }
  const ofThis = [...(uses ?? [])].filter((name) => /^this(\.|$)/.test(name)).map(careful);
  return `()=>({${[...ofThis, ...groups.flat()].slice(-MOST_NAMED)}})`;
}
