import type { AnyNode } from 'acorn';

export const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 1;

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
