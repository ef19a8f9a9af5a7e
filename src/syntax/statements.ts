// The top-level statements of a piece of Python or JavaScript, and the names that each gives and takes.
import type { SyntaxNode } from '@lezer/common';
import { Job } from '../base/job.ts';
import { forTheGrammar } from './for-the-grammar.ts';
import { grammarFaults, parseWith } from './grammars.ts';
import { NAME_RULES } from './name-roles.ts';

export interface Statement {
  kind: 'import' | 'function' | 'class' | 'expression' | 'other';
  from: number;
  to: number;
  /** The names that it gives a value. */
  binds: Set<string>;
  /** The names that it takes from outside itself. */
  uses: Set<string>;
  /** Where its strings of several lines are, whose lines must not be indented. */
  longStrings: [from: number, to: number][];
}

export interface Statements {
  statements: Statement[];
  isSound: boolean;
}

export type ReadStatements = typeof readStatements;

const KINDS: Record<string, Statement['kind']> = {
  ImportStatement: 'import',
  ImportDeclaration: 'import',
  FunctionDefinition: 'function',
  FunctionDeclaration: 'function',
  DecoratedStatement: 'function',
  ClassDefinition: 'class',
  ClassDeclaration: 'class',
  ExpressionStatement: 'expression',
};
/** Beyond a function: these keep their names to themselves too. */
const OWN_SCOPE = {
  python: /^(ClassDefinition|LambdaExpression|\w*ComprehensionExpression)$/,
  javascript: /^(Block|ForStatement|CatchClause|ClassBody)$/,
};

export async function readStatements(
  code: string,
  language: 'python' | 'javascript',
): Promise<Statements> {
  const known = language === 'python' ? forTheGrammar(code, 'a.py') : code;
  const tree = await parseWith(language, `${known}\n`, new Job());
  const statements: Statement[] = [];
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) {
    if (!/Comment$|^;$/.test(node.name)) statements.push(statementOf(node, code, language));
  }
  return { statements, isSound: grammarFaults(tree, code).length === 0 };
}

function statementOf(top: SyntaxNode, code: string, language: keyof typeof OWN_SCOPE): Statement {
  const { scopes: isFunction, roleOf } = NAME_RULES[language];
  const opensScope = ({ name }: { name: string }): boolean =>
    isFunction.test(name) || OWN_SCOPE[language].test(name);
  const outer = { binds: new Set<string>(), uses: new Set<string>() };
  const scopes = [outer];
  const longStrings: Statement['longStrings'] = [];
  top.cursor().iterate(
    ({ node, name, from, to }) => {
      if (opensScope(node)) scopes.push({ binds: new Set(), uses: new Set() });
      const text = name.endsWith('String') || !node.firstChild ? code.slice(from, to) : '';
      if (name.endsWith('String') && text.includes('\n')) longStrings.push([from, to]);
      const role = roleOf(node);
      const scope = scopes.at(-1) ?? outer;
      const parent = node.parent?.name;
      if (role === 'declares') scope.binds.add(text);
      // `global x` makes a function use the outer name.
      if (role === 'defines' && parent === 'ScopeStatement') outer.uses.add(text);
      else if (role === 'defines') (scopes.at(-2) ?? outer).binds.add(text);
      // A loop's variable has its value before the loop's body uses it. In `x = x + 1`, x has not.
      const isOwn = scope.binds.has(text) && !isAssignedTo(node, text, code);
      if (role === 'uses' && !isOwn) scope.uses.add(text);
    },
    (node) => {
      if (!opensScope(node)) return;
      const { binds, uses } = scopes.pop() ?? outer;
      for (const name of uses) if (!binds.has(name)) scopes.at(-1)?.uses.add(name);
    },
  );
  const to = top.from + code.slice(top.from, top.to).trimEnd().length;
  return { kind: KINDS[top.name] ?? 'other', from: top.from, to, ...outer, longStrings };
}

/** Whether `node` is within an assignment to `name`. */
function isAssignedTo(node: SyntaxNode, name: string, code: string): boolean {
  let statement = node.parent;
  while (statement && !statement.name.endsWith('Statement')) statement = statement.parent;
  if (statement?.name !== 'AssignStatement') return false;
  const targets = statement.getChildren('VariableName', null, 'AssignOp');
  return targets.some(({ from, to }) => code.slice(from, to) === name);
}
