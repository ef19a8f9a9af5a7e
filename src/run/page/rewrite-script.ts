// Every edit stays within a line, so that errors name the lines that the learner sees.
import type { AnyNode, Node, Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import MagicString from 'magic-string';
import type { FoundImport } from '../modules/find-imports.ts';
import { lineBreaksOf } from '../modules/keep-lines.ts';
import { HOOKS } from './hooks.ts';
import { lineFinder, parseScript, type Script } from './script.ts';

const LARGEST_ROUTER = 512 * 1024;
const LOCATION_OWNERS = ['window', 'document', 'self', 'globalThis'];
const quoted = JSON.stringify;

export interface Rewriting {
  /** What to import in place of a static import's specifier. */
  specifierFor(found: FoundImport): string;
  /** A worker has a location of its own, and may be busy for as long as it likes. */
  isInWorker: boolean;
}

/** A script that can run from a data URL: its imports lead somewhere, and its loops can be ended. */
export function rewriteScript(script: Script, { specifierFor, isInWorker }: Rewriting): string {
  const edits = new MagicString(script.text);
  const lineAt = lineFinder(script.text);
  const program = isInWorker ? null : parsedIfNeeded(script);
  if (program) editSyntax(program, script, edits);
  for (const found of script.imports) {
    const { kind, start, end } = found;
    if (kind === 'static') {
      edits.update(start, end, quoted(specifierFor(found)));
    } else if (kind === 'dynamic') {
      const from = `${quoted(script.base)},${quoted(script.path)},${lineAt(start)}`;
      edits.prependRight(start, `${HOOKS}.imported(${from},`).appendLeft(end, ')');
    } else {
      const lineEnds = lineBreaksOf(script.text.slice(start, end));
      edits.update(start, end, `${HOOKS}.meta(${quoted(script.base)}${lineEnds})`);
    }
  }
  return edits.toString();
}

/** The patterns only spare the parser; they change nothing. */
function parsedIfNeeded(script: Script): Program | null {
  const { text, isLibrary } = script;
  const isNeeded = isLibrary
    ? text.length < LARGEST_ROUTER && /location\.(pathname|search)/.test(text)
    : /\b(for|while|location)\b/.test(text);
  try {
    return isNeeded ? parseScript(script) : null;
  } catch {
    // The browser will say what is wrong with it.
    return null;
  }
}

/** Inner nodes are visited first, so each wrapping goes around those before it. */
function editSyntax(program: Program, script: Script, edits: MagicString): void {
  const lineAt = lineFinder(script.text);
  const wrap = ({ start, end }: Node, before: string, after: string): void => {
    edits.prependRight(start, before).appendLeft(end, after);
  };
  const guard = ({ start, body }: Node & { body: Node }): void => {
    if (script.isLibrary) return;
    const check = `${HOOKS}.check(${quoted(script.path)},${lineAt(start)})`;
    wrap(body, `{if(--${HOOKS}.fuel<0)${check};`, '}');
  };
  // `location` cannot be replaced. Whether a name means it is told when the script runs.
  const standIn = (node: AnyNode, _: unknown, ancestors: AnyNode[]): void => {
    if (isNamedLocation(node) && isPlainlyRead(ancestors)) wrap(node, `${HOOKS}.at(`, ')');
  };
  ancestor(program, {
    WhileStatement: guard,
    DoWhileStatement: guard,
    ForStatement: guard,
    ForOfStatement: guard,
    Identifier: standIn,
    MemberExpression: standIn,
    // `const { history, location } = window`, as Vue's router has it.
    VariableDeclarator({ id, init }) {
      if (id.type !== 'ObjectPattern' || init?.type !== 'Identifier') return;
      const takesLocation = id.properties.some(
        (each) => 'key' in each && isNamedLocation(each.key),
      );
      if (takesLocation && LOCATION_OWNERS.includes(init.name))
        wrap(init, `new Proxy({},{get:(_,key)=>${HOOKS}.at(`, '[key])})');
    },
    AssignmentExpression({ operator, left, right }) {
      const target = operator === '=' ? assignedLocation(left) : null;
      if (target) wrap(right, `${HOOKS}.assigned(${target},(`, '))');
    },
  });
}

function isNamedLocation(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return !node.computed && isNamedLocation(node.property);
  return node.type === 'Identifier' && node.name === 'location';
}

function assignedLocation(left: AnyNode): string | null {
  if (!isNamedLocation(left)) return null;
  if (left.type !== 'MemberExpression') return 'location';
  const owner = left.object.type === 'Identifier' ? left.object.name : '';
  return LOCATION_OWNERS.includes(owner) ? `${owner}.location` : null;
}

/** Whether a call can take the place of the last of `ancestors`, and leave the meaning as it was. */
function isPlainlyRead(ancestors: AnyNode[]): boolean {
  const node = ancestors.at(-1);
  const parent = ancestors.at(-2);
  if (!node || !parent || cutsChain(node) || isConstructed(ancestors)) return false;
  switch (parent.type) {
    case 'CallExpression':
      return parent.callee !== node;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.right === node;
    case 'Property':
      return !parent.shorthand && ancestors.at(-3)?.type === 'ObjectExpression';
    case 'ArrayExpression':
    case 'ArrowFunctionExpression':
    case 'BinaryExpression':
    case 'ConditionalExpression':
    case 'LogicalExpression':
    case 'MemberExpression':
    case 'NewExpression':
    case 'ReturnStatement':
    case 'TemplateLiteral':
    case 'VariableDeclarator':
      return true;
    default:
      return false;
  }
}

/** In `a?.location.href`, the `?.` passes over `.href` too. */
function cutsChain(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || cutsChain(node.object);
  return node.type === 'CallExpression' && (node.optional || cutsChain(node.callee));
}

/** In `new location.Marker()`, the `new` would take the call for its own. */
function isConstructed(ancestors: AnyNode[]): boolean {
  const outer = ancestors.findLastIndex(
    ({ type }, index) => type !== 'MemberExpression' && index < ancestors.length - 1,
  );
  const node = ancestors[outer];
  return node?.type === 'NewExpression' && node.callee === ancestors[outer + 1];
}
