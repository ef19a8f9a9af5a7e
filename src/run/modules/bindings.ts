// What an ES module imports and exports, read from its syntax tree.
import type { Declaration, Identifier, Literal, Pattern, Program } from 'acorn';

/** The variable that holds a default export with no name of its own. */
export const DEFAULT = '__default';

export interface Import {
  specifier: string;
  line: number;
  /** `local` names the variable, and `exported` passes it on. `*` is the whole module. */
  names: { imported: string; local?: string; exported?: string }[];
  /** `export * from` */
  passesAllOn: boolean;
}

export interface Bindings {
  imports: Import[];
  /** From each exported name to its variable. */
  exports: Map<string, string>;
}

export const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

export function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((each) =>
        namesIn(each.type === 'Property' ? each.value : each),
      );
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

export function declaredBy(declaration: Declaration): string[] {
  if (declaration.type !== 'VariableDeclaration') return [declaration.id.name];
  return declaration.declarations.flatMap(({ id }) => namesIn(id));
}

export function bindingsOf({ body }: Program): Bindings {
  const imports: Import[] = [];
  const exports = new Map<string, string>();
  const add = (source: Literal, names: Import['names'], passesAllOn = false): void => {
    const line = source.loc?.start.line ?? 1;
    imports.push({ specifier: nameOf(source), line, names, passesAllOn });
  };
  for (const node of body) {
    if (node.type === 'ImportDeclaration') {
      const names = node.specifiers.map((each) => {
        const local = each.local.name;
        if (each.type === 'ImportSpecifier') return { imported: nameOf(each.imported), local };
        return { imported: each.type === 'ImportDefaultSpecifier' ? 'default' : '*', local };
      });
      add(node.source, names);
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exported) add(node.source, [{ imported: '*', exported: nameOf(node.exported) }]);
      else add(node.source, [], true);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const id = 'id' in node.declaration ? node.declaration.id : null;
      exports.set('default', id?.name ?? DEFAULT);
    } else if (node.type === 'ExportNamedDeclaration') {
      const names = node.specifiers.map(({ local, exported }) => ({
        imported: nameOf(local),
        exported: nameOf(exported),
      }));
      if (node.source) add(node.source, names);
      else for (const { imported, exported } of names) exports.set(exported, imported);
      if (node.declaration)
        for (const name of declaredBy(node.declaration)) exports.set(name, name);
    }
  }
  return { imports, exports };
}

/** Null where it passes on all that another module exports. */
export function exportedNames({ imports, exports }: Bindings): string[] | null {
  if (imports.some(({ passesAllOn }) => passesAllOn)) return null;
  const passedOn = imports.flatMap(({ names }) => names.flatMap(({ exported }) => exported ?? []));
  return [...exports.keys(), ...passedOn];
}
