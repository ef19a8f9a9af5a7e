import type { SyntaxNode, Tree } from '@lezer/common';
import { baseName } from '../base/paths.ts';
import { lineFinder } from './fault.ts';
import { NAME_RULES, type Family } from './name-roles.ts';

/** What a file declares, and what it needs from elsewhere. Members are written with a dot in front. */
export interface Names {
  family: Family;
  /** What other files can use. */
  offered: Set<string>;
  /** All that it declares, in any scope. */
  declared: Set<string>;
  /** With the first line that uses each. */
  needed: Map<string, number>;
  /** Whether it sees other files' names without naming them in an import. */
  seesOthers: boolean;
  /** The base names of the project's own headers that it includes. */
  includes: string[];
}

interface Scope {
  declared: Set<string>;
  /** By offset. */
  used: Map<string, number>;
}

const SEES_OTHERS: Record<Family, (text: string) => boolean> = {
  c: () => true,
  java: () => true,
  javascript: (text) => !/^\s*(import|export)\b|\brequire\(/m.test(text),
  python: (text) => /\bimport \*/.test(text),
  rust: (text) => text.includes('::*'),
};
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*"(.+?)"/gm;
const IS_SCOPED_IN_C = /^(FunctionDefinition|Declaration)$/;

export function namesIn(tree: Tree, text: string, family: Family): Names {
  const { scopes: isScope, roleOf } = NAME_RULES[family];
  const top: Scope = { declared: new Set(), used: new Map() };
  const scopes = [top];
  const declared = new Set<string>();
  const imported = new Set<string>();
  const declare = (scope: Scope, name: string): void => {
    scope.declared.add(name);
    declared.add(name);
  };
  const use = ({ used }: Scope, name: string, offset: number): void => {
    if (!used.has(name)) used.set(name, offset);
  };
  const opensScope = (node: SyntaxNode): boolean =>
    isScope.test(node.name) && (node.name !== 'FunctionDeclarator' || isPrototype(node));

  tree.iterate({
    enter({ node, from, to }) {
      if (opensScope(node)) scopes.push({ declared: new Set(), used: new Map() });
      const role = roleOf(node);
      if (!role) return;
      const name = text.slice(from, to);
      const scope = scopes.at(-1) ?? top;
      if (role === 'declares') declare(scope, name);
      if (role === 'defines') declare(scopes.at(-2) ?? top, name);
      const signature = family === 'c' ? signatureOf(name, node) : null;
      if (signature && role === 'defines') declare(top, signature);
      if (signature && role === 'uses') use(scope, signature, from);
      if (role === 'declares-member') declare(top, `.${name}`);
      if (role === 'uses') use(scope, name, from);
      if (role === 'uses-member') use(top, `.${name}`, from);
      if (role === 'declares' && isImported(node)) {
        imported.add(name);
        use(top, `.${name}`, from);
      }
    },
    leave({ node }) {
      if (!opensScope(node)) return;
      const inner = scopes.pop() ?? top;
      for (const [name, offset] of inner.used) {
        if (!inner.declared.has(name)) use(scopes.at(-1) ?? top, name, offset);
      }
    },
  });

  const lineAt = lineFinder(text);
  const needed = [...top.used].filter(([name]) => !top.declared.has(name));
  const offered = new Set(top.declared);
  for (const name of top.declared) {
    // A module's or a class's names are reached as members from outside. C has no such thing.
    if (family !== 'c' && !imported.has(name)) offered.add(`.${name}`);
  }
  return {
    family,
    offered,
    declared,
    needed: new Map(needed.map(([name, offset]) => [name, lineAt(offset)])),
    seesOthers: SEES_OTHERS[family](text),
    includes: [...text.matchAll(INCLUDE)].map(([, header = '']) => baseName(header)),
  };
}

/** Such as `area/2`, for a function that is declared or called: C has no optional arguments. */
function signatureOf(name: string, { nextSibling: list }: SyntaxNode): string | null {
  if (list?.name !== 'ParameterList' && list?.name !== 'ArgumentList') return null;
  const first = list.firstChild?.nextSibling;
  const isEmpty =
    first?.name === ')' || (first?.to === list.to - 1 && first.lastChild?.name === 'PrimitiveType');
  return `${name}/${isEmpty ? 0 : list.getChildren(',').length + 1}`;
}

/** A definition's parameters belong to its body, and a prototype's to nothing. */
function isPrototype(declarator: SyntaxNode): boolean {
  let owner = declarator.parent;
  while (owner && !IS_SCOPED_IN_C.test(owner.name)) owner = owner.parent;
  return owner?.name !== 'FunctionDefinition';
}

/** Whether it is taken from another file under its own name. */
function isImported({ parent, prevSibling }: SyntaxNode): boolean {
  if (prevSibling?.name === 'as') return false;
  return (
    parent?.name === 'ImportGroup' ||
    (parent?.name === 'ImportStatement' && parent.firstChild?.name === 'from')
  );
}
