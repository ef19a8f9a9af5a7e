// What each grammar's nodes do with a name.
import type { SyntaxNode } from '@lezer/common';

/**
 * A member is reached through something else, as a field, a method or an import is. `defines` is
 * for a function or a type, whose name belongs outside the scope that it opens.
 */
export type Role = 'declares' | 'defines' | 'uses' | 'declares-member' | 'uses-member';

export interface NameRules {
  /** The nodes whose names are their own. */
  scopes: RegExp;
  roleOf(node: SyntaxNode): Role | null;
}

const parentOf = (node: SyntaxNode): string => node.parent?.name ?? '';
const previous = (node: SyntaxNode): string => node.prevSibling?.name ?? '';
const next = (node: SyntaxNode): string => node.nextSibling?.name ?? '';

function isFollowedBy(node: SyntaxNode | null, name: string): boolean {
  for (let later = node?.nextSibling; later; later = later.nextSibling) {
    if (later.name === name) return true;
  }
  return false;
}

function cRole(node: SyntaxNode): Role | null {
  const parent = parentOf(node);
  if (node.name === 'FieldIdentifier')
    return /^Field(Expression|Designator)$/.test(parent) ? 'uses-member' : 'declares-member';
  if (node.name === 'TypeIdentifier') {
    const isTypedef =
      /Declarator$/.test(parent) || (parent === 'TypeDefinition' && previous(node) !== 'typedef');
    const isDefined =
      isTypedef || parent === 'AliasDeclaration' || /List$|^BaseClass/.test(next(node));
    return isDefined ? 'declares' : 'uses';
  }
  if (node.name !== 'Identifier') return null;
  if (parent === 'PreprocDirective')
    return node.parent?.firstChild?.name === '#define' ? 'declares' : null;
  if (parent === 'FunctionDeclarator') return 'defines';
  if (/^(InitDeclarator|ArrayDeclarator|Enumerator)$/.test(parent))
    return node.prevSibling ? 'uses' : 'declares';
  return /(Declarator|Declaration)$/.test(parent) ? 'declares' : 'uses';
}

function javascriptRole(node: SyntaxNode): Role | null {
  const parent = parentOf(node);
  switch (node.name) {
    case 'VariableDefinition':
      return parent === 'FunctionDeclaration' ? 'defines' : 'declares';
    case 'TypeDefinition':
      return 'declares';
    case 'VariableName':
      if (parent === 'ImportGroup') return 'uses-member';
      return parent === 'ForInSpec' && !node.prevSibling?.prevSibling ? 'declares' : 'uses';
    case 'TypeName':
    case 'JSXIdentifier':
      return parent === 'JSXAttribute' ? null : 'uses';
    case 'PropertyDefinition':
      return 'declares-member';
    case 'PropertyName':
      return node.parent?.nextSibling?.name === 'Equals' ? 'declares-member' : 'uses-member';
    default:
      return null;
  }
}

function pythonRole(node: SyntaxNode): Role | null {
  if (node.name === 'PropertyName')
    return isFollowedBy(node.parent, 'AssignOp') &&
      parentOf(node.parent ?? node) === 'AssignStatement'
      ? 'declares-member'
      : 'uses-member';
  if (node.name !== 'VariableName') return null;
  if (previous(node) === 'as') return 'declares';
  const isInTuple = /^(Tuple|Array)Expression$/.test(parentOf(node));
  const target = isInTuple ? (node.parent ?? node) : node;
  switch (parentOf(target)) {
    case 'FunctionDefinition':
    case 'ClassDefinition':
      return 'defines';
    case 'ImportStatement':
      return isFollowedBy(node, 'import') ? null : 'declares';
    case 'ScopeStatement':
      return 'defines';
    case 'ParamList':
      return previous(node) === 'AssignOp' ? 'uses' : 'declares';
    case 'AssignStatement':
    case 'NamedExpression':
      return isFollowedBy(target, 'AssignOp') ? 'declares' : 'uses';
    case 'CapturePattern':
      return 'declares';
    default:
      if (next(node) === 'AssignOp') return null;
      return isLoopVariable(target) ? 'declares' : 'uses';
  }
}

function isLoopVariable(node: SyntaxNode): boolean {
  let earlier = node.prevSibling;
  while (earlier && /^(,|VariableName|TupleExpression)$/.test(earlier.name))
    earlier = earlier.prevSibling;
  return earlier?.name === 'for';
}

function rustRole(node: SyntaxNode): Role | null {
  const parent = parentOf(node);
  switch (node.name) {
    case 'BoundIdentifier':
      return parent === 'FunctionItem' ? 'defines' : 'declares';
    case 'FieldIdentifier':
      return parent === 'FieldDeclaration' ? 'declares-member' : 'uses-member';
    case 'TypeIdentifier':
      if (/^(Struct|Enum|Type|Trait|Union)Item$|^AssociatedType$|TypeParam/.test(parent))
        return 'declares';
      return parent === 'ScopedTypeIdentifier' ? 'uses-member' : 'uses';
    case 'Identifier':
      if (parent === 'EnumVariant') return 'declares-member';
      return parent === 'ScopedIdentifier' ? 'uses-member' : 'uses';
    default:
      return null;
  }
}

function javaRole(node: SyntaxNode): Role | null {
  if (node.name === 'Definition')
    return parentOf(node) === 'MethodDeclaration' ? 'defines' : 'declares';
  if (node.name !== 'Identifier' && node.name !== 'TypeName') return null;
  if (parentOf(node) === 'ScopedIdentifier') return next(node) === '.' ? null : 'declares';
  return 'uses';
}

export const NAME_RULES = {
  c: { scopes: /^(FunctionDefinition|FunctionDeclarator)$/, roleOf: cRole },
  java: { scopes: /^(Method|Constructor)Declaration$/, roleOf: javaRole },
  javascript: {
    scopes: /^(FunctionDeclaration|FunctionExpression|ArrowFunction|MethodDeclaration)$/,
    roleOf: javascriptRole,
  },
  python: { scopes: /^FunctionDefinition$/, roleOf: pythonRole },
  rust: { scopes: /^FunctionItem$/, roleOf: rustRole },
} satisfies Record<string, NameRules>;

/** Languages whose files can use one another's names. */
export type Family = keyof typeof NAME_RULES;
