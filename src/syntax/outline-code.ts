// One file as plain data: its words, its literals, and where its branches and functions begin.
import type { SyntaxNode } from '@lezer/common';
import { Job } from '../base/job.ts';
import { lineFinder } from './fault.ts';
import { parseWith, type Grammar } from './grammars.ts';
import { languageOfPath } from './languages.ts';
import { NAME_RULES } from './name-roles.ts';

export interface Token {
  /** A string has no quotes. `shape` opens or closes a part of the syntax tree, and has no text in the file. */
  kind: 'name' | 'string' | 'number' | 'property' | 'other' | 'shape';
  text: string;
  line: number;
  /** Its offsets in the file, with any quotes. A `shape` that opens spans its whole part. */
  from: number;
  to: number;
  /** For a name: whether this declares a variable. For a string: whether something is compared with it. */
  isTelling?: boolean;
}

/** A block that runs only sometimes. */
export interface Branch {
  /** Where a statement can be put that runs first in it. */
  at: number;
  firstLine: number;
  lastLine: number;
  /** Set for the body of a function that the whole file can call. */
  function?: { name: string; parameters: string[] };
  /** Set for a lone statement or an expression, around which a block has to be put. */
  wraps?: { to: number; isExpression: boolean };
}

export interface CodeOutline {
  tokens: Token[];
  branches: Branch[];
}

export type OutlineCode = typeof outlineCode;

type Span = Pick<Token, 'from' | 'to'>;

const NAMES = /^(VariableName|VariableDefinition)$/;
const COMPARING = /^(CaseLabel|LiteralPattern|(Array|Tuple|Set|Dictionary)Expression)$/;
const PYTHON_BLOCKS = /^(If|For|While|Try)Statement$|^(MatchClause|FunctionDefinition)$/;
const SCRIPT_BLOCKS =
  /^(If|For|While|Do)Statement$|^(CatchClause|FunctionDeclaration|FunctionExpression|ArrowFunction|MethodDeclaration)$/;
const NESTED: Record<string, Grammar> = { ScriptText: 'javascript', StyleText: 'css' };
/** Here a line's indent means something, and a `#` may. */
const EXACT = /\.(ya?ml|md|txt|hs|elm|fs|nim|gd|sass|pug)$|makefile$/i;
const COMMENT_LINE = /^\s*(\/\/|# |-- ).*/;

/** In a language with no grammar here, each line is one word. */
export async function outlineCode(path: string, text: string): Promise<CodeOutline> {
  const language = languageOfPath(path.replace(/\.(vue|svelte)$/i, '.html'));
  if (language && language !== 'json') return read(language, text, 0);
  let to = -1;
  const lines = text.split('\n').flatMap((line, at): Token[] => {
    const from = to + 1;
    to = from + line.length;
    const words = EXACT.test(path) ? line.trimEnd() : line.replace(COMMENT_LINE, '').trim();
    return words ? [{ kind: 'other', text: words, line: at + 1, from, to }] : [];
  });
  return { tokens: lines, branches: [] };
}

async function read(grammar: Grammar, text: string, linesAbove: number): Promise<CodeOutline> {
  const ownLine = lineFinder(text);
  const lineAt = (offset: number): number => linesAbove + ownLine(offset);
  const { roleOf } = NAME_RULES[grammar === 'python' ? 'python' : 'javascript'];
  const code: CodeOutline = { tokens: [], branches: [] };
  const add = (kind: Token['kind'], words: string, span: Span, isTelling?: boolean): void => {
    const { from, to } = span;
    code.tokens.push({ kind, text: words, line: lineAt(from), from, to, isTelling });
  };
  /** What the grammar gives no node, such as a comma or the text around a template's holes. */
  const addGap = (parent: SyntaxNode, from: number, to: number): void => {
    const gap = text.slice(from, to);
    if (/^(Format|Template)String$/.test(parent.name)) {
      const opened = from === parent.from ? gap.replace(/^\w*("""|'''|["'`])/, '') : gap;
      const words = to === parent.to ? opened.replace(/("""|'''|["'`])$/, '') : opened;
      if (words) add('string', words, { from, to });
    } else if (/[^\s;]/.test(gap)) add('other', gap.replace(/[\s;]/g, ''), { from, to });
  };

  const visit = async (node: SyntaxNode): Promise<void> => {
    const { name, from, to } = node;
    const words = text.slice(from, to);
    const nested = NESTED[name];
    if (/Comment$/.test(name) || name === ';') return;
    if (nested) {
      const inner = await read(nested, words, lineAt(from) - 1);
      for (const token of inner.tokens)
        code.tokens.push({ ...token, from: from + token.from, to: from + token.to });
      // TypeScript would be misread here.
      if (!/\blang=["']?ts/.test(text))
        code.branches.push(...inner.branches.map((branch) => movedBy(branch, from)));
    } else if (/^(String|StringLiteral|AttributeValue|JSXAttributeValue)$/.test(name)) {
      add('string', words.replace(/^\w*("""|'''|["'])([^]*)\1$/, '$2'), node, isCompared(node));
    } else if (/^(Text|JSXText)$/.test(name)) {
      if (words.trim())
        add('string', words.trim().replace(/\s+/g, ' '), { from: from + words.search(/\S/), to });
    } else if (/^Number(Literal)?$/.test(name)) {
      add('number', words, node);
    } else if (NAMES.test(name) && grammar !== 'css') {
      add('name', words, node, roleOf(node) === 'declares' && !isSeenOutside(node));
    } else if (!node.firstChild && !/^(Format|Template)String$/.test(name)) {
      const kind = grammar === 'css' && name === 'PropertyName' ? 'property' : 'other';
      add(kind, grammar === 'html' ? markupWord(node, text) : words, node);
    } else {
      const branch = branchAt(node, text, grammar);
      if (branch)
        code.branches.push({ ...branch, firstLine: lineAt(from), lastLine: lineAt(to - 1) });
      add('shape', name, node);
      let end = from;
      for (let child = node.firstChild; child; child = child.nextSibling) {
        addGap(node, end, child.from);
        await visit(child);
        end = child.to;
      }
      addGap(node, end, to);
      add('shape', '', { from: to, to });
    }
  };
  await visit((await parseWith(grammar, text, new Job())).topNode);
  return code;
}

function movedBy({ at, firstLine, lastLine, wraps }: Branch, offset: number): Branch {
  return {
    at: at + offset,
    firstLine,
    lastLine,
    wraps: wraps && { ...wraps, to: wraps.to + offset },
  };
}

/** Case does not count in a tag, but a space after its `<` makes it text. */
function markupWord({ name, from, to }: SyntaxNode, text: string): string {
  if (name === 'SelfClosingEndTag') return '>';
  const words = text.slice(from, to).toLowerCase();
  return /^Start(Close)?Tag$/.test(name) && /\s/.test(text[to] ?? '') ? `${words} ` : words;
}

function isCompared({ parent, prevSibling, nextSibling }: SyntaxNode): boolean {
  const isBeside = [prevSibling, nextSibling].some((each) =>
    /^(CompareOp|in)$/.test(each?.name ?? ''),
  );
  return isBeside || COMPARING.test(parent?.name ?? '');
}

function isSeenOutside(node: SyntaxNode): boolean {
  const holders = [node.parent, node.parent?.parent];
  return holders.some((holder) => /^(Import|Export)/.test(holder?.name ?? ''));
}

function branchAt(
  node: SyntaxNode,
  text: string,
  grammar: Grammar,
): Omit<Branch, 'firstLine' | 'lastLine'> | null {
  const { parent, name } = node;
  if (!parent) return null;
  if (grammar === 'python') {
    if (name !== 'Body' || !PYTHON_BLOCKS.test(parent.name)) return null;
    let first = node.firstChild;
    while (first && /^(:|Comment)$/.test(first.name)) first = first.nextSibling;
    return first && { at: first.from, function: functionOf(parent, text) };
  }
  if (name === 'CaseLabel' || name === 'DefaultLabel') return { at: node.to };
  if (!SCRIPT_BLOCKS.test(parent.name) || !/script$|^tsx$/.test(grammar)) return null;
  if (name === 'Block') return { at: node.from + 1, function: functionOf(parent, text) };
  const isExpression = node.prevSibling?.name === 'Arrow';
  if (!isExpression && (!/Statement$/.test(name) || name === 'IfStatement')) return null;
  return {
    at: node.from,
    function: functionOf(parent, text),
    wraps: { to: node.to, isExpression },
  };
}

function functionOf(definition: SyntaxNode, text: string): Branch['function'] {
  const isDeclared = /^Function(Definition|Declaration)$/.test(definition.name);
  const statement = isDeclared ? definition : definition.parent;
  const top = statement?.parent?.name === 'ExportDeclaration' ? statement.parent : statement;
  const name = statement?.getChild('VariableName') ?? statement?.getChild('VariableDefinition');
  const list = definition.getChild('ParamList');
  if (top?.parent?.name !== 'Script' || !name || !list) return undefined;
  const parameters: string[] = [];
  for (let child = list.firstChild; child; child = child.nextSibling) {
    if (/^(\*+|Spread|\w+Pattern)$/.test(child.name)) return undefined;
    const isDefault = /^(AssignOp|Equals)$/.test(child.prevSibling?.name ?? '');
    if (NAMES.test(child.name) && !isDefault) parameters.push(text.slice(child.from, child.to));
  }
  return { name: text.slice(name.from, name.to), parameters };
}
