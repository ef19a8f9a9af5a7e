import type { AnyNode, Identifier, Literal, Program } from 'acorn';

export const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 1;
export const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

export function stringIn(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** `./pages/${name}.js` as `./pages/*.js`. */
export function patternIn(node: AnyNode): string {
  if (node.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join('*');
  if (node.type === 'BinaryExpression') return patternIn(node.left) + patternIn(node.right);
  return stringIn(node) ?? '*';
}

export function exportsOf({ body }: Program): string[] | null {
  const names: string[] = [];
  for (const node of body) {
    if (node.type === 'ExportAllDeclaration') return null;
    if (node.type === 'ExportDefaultDeclaration') names.push('default');
    if (node.type !== 'ExportNamedDeclaration') continue;
    names.push(...node.specifiers.map(({ exported }) => nameOf(exported)));
    const { declaration } = node;
    if (!declaration) continue;
    const declared =
      declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
    for (const { id } of declared) {
      if (id.type !== 'Identifier') return null;
      names.push(id.name);
    }
  }
  return names;
}
