// Adds calls of the hooks in hooks.ts to a program's own file. Nothing is moved or taken out, so
// every line keeps its number:
//
//   function double(n) {        function double(n) { const __call = __record.enter(…); try {
//     return n * 2;        ──►    __call.at(2, () => ({ n })); return __call.result(n * 2);
//   }                           } catch (e) { __call.threw(e); throw e } finally { __call.leave() } }
import type * as Syntax from 'acorn';
import type { AnyNode, Program } from 'acorn';
import { namesIn } from '../../modules/bindings.ts';
import { declareLexical, declareVars, namesUsedIn, readerAt, type Scope } from './scopes.ts';

export const ENTRY = '__record';
const CALL = '__call';
const CATCH = `}catch(__error){${CALL}.threw(__error);throw __error}`;
/** Comments around each addition, by which a function's own text can be told again. */
const [OPEN, CLOSE] = ['/*⟦*/', '/*⟧*/'];
/** An arrow function's text may end inside one. */
export const ADDITIONS = /\/\*⟦\*\/.*?(?:\/\*⟧\*\/|$)/g;

/** Nothing happens where these stand, or their hook is in their condition. */
const WITHOUT_OWN_HOOK =
  /^((Function|Import|ExportAll)Declaration|(Block|Empty|While|DoWhile|Try)Statement)$/;
/** In other places, a call around an `await` would show in the engine's words for an error. */
const TAKES_VALUES = /^(CallExpression|NewExpression|BinaryExpression|TemplateLiteral)$/;

type FunctionNode = AnyNode & Syntax.Function;
type EachLoop = Syntax.ForOfStatement | Syntax.ForInStatement;

interface Context {
  scope: Scope;
  /** The loops around. One that goes through a list has no condition for its hook to be in. */
  loops: { labels: string[]; each?: EachLoop }[];
  className?: string;
  privateFields: string[];
}

export interface Instrumented {
  code: string;
  /** Every name that it declares. Those of its classes are among them. */
  declared: Set<string>;
}

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode)?.type === 'string';
const childrenOf = (node: AnyNode): AnyNode[] => Object.values(node).flat().filter(isNode);
const isDirective = (node: AnyNode): boolean => 'directive' in node && node.directive !== undefined;
const awaits = (loop: EachLoop): boolean => loop.type === 'ForOfStatement' && loop.await;
const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 0;

function hasOwnHook(statement: AnyNode): boolean {
  if (statement.type === 'LabeledStatement') return hasOwnHook(statement.body);
  if ('declaration' in statement)
    return Boolean(statement.declaration && statement.declaration.type !== 'FunctionDeclaration');
  return !WITHOUT_OWN_HOOK.test(statement.type) && !isDirective(statement);
}

function nameOf(node: FunctionNode, parent: AnyNode, { className }: Context): string {
  const nameIn = (key: AnyNode): string | undefined => {
    if (key.type === 'MemberExpression' && !key.computed) return nameIn(key.property);
    return 'name' in key ? String(key.name) : undefined;
  };
  if (node.id) return node.id.name;
  if (parent.type === 'MethodDefinition' && parent.kind === 'constructor')
    return `new ${className ?? 'class'}`;
  let name: string | undefined;
  if ('computed' in parent && 'key' in parent && !parent.computed) name = nameIn(parent.key);
  if (parent.type === 'VariableDeclarator') name = nameIn(parent.id);
  if (parent.type === 'AssignmentExpression') name = nameIn(parent.left);
  return name ?? (node.type === 'ArrowFunctionExpression' ? '=>' : 'function');
}

/** A function may declare one name twice, which the block that we would put around its body may not. */
function declaresTwice(body: readonly AnyNode[], vars: Scope): boolean {
  const names = body.flatMap(
    (each) => (each.type === 'FunctionDeclaration' && each.id?.name) || [],
  );
  return new Set(names).size < names.length || names.some((name) => vars.bindings.has(name));
}

class Instrumenter {
  /** In the order in which they were added, which decides between those at one offset. */
  readonly additions: [offset: number, code: string][] = [];
  readonly declared = new Set<string>();
  /** Names that are given a value without being declared, and so become global. */
  readonly #undeclared = new Set<string>();
  readonly #path: string;

  constructor(path: string) {
    this.#path = JSON.stringify(path).replace(/[⟧\u2028\u2029]/g, '?');
  }

  program(program: Program): void {
    const scope = declareLexical({ bindings: new Map() }, program.body);
    declareVars(scope, program);
    const start: [number, string] = [program.body.findLast(isDirective)?.end ?? 0, ''];
    this.additions.push(start);
    this.#statements(program.body, program, { scope, loops: [], privateFields: [] });
    start[1] = `;var ${CALL}=${ENTRY}.begin(${this.#path},${JSON.stringify([...this.#undeclared])});`;
    const end = program.body.at(-1)?.end ?? 0;
    const reader = readerAt(scope, Infinity, CALL);
    this.#add(end, `;${CALL}.finish(${reader});`);
  }

  #add(offset: number, code: string): void {
    this.additions.push([offset, code]);
  }

  #hook(node: AnyNode, { scope }: Context, offset = node.start): string {
    return `${CALL}.at(${lineOf(node)},${readerAt(scope, offset, CALL)})`;
  }

  #wrap(node: AnyNode, parent: AnyNode, context: Context, before: string, after: string): void {
    this.#add(node.start, before);
    this.#visit(node, parent, context);
    this.#add(node.end, after);
  }

  #statements(statements: readonly AnyNode[], parent: AnyNode, context: Context): void {
    for (const name of context.scope.bindings.keys()) this.declared.add(name);
    for (const statement of statements) {
      if (hasOwnHook(statement)) this.#add(statement.start, `;${this.#hook(statement, context)};`);
      this.#visit(statement, parent, context);
    }
  }

  /** The body of an `if` or a loop, which may lack braces. */
  #body(node: AnyNode, parent: AnyNode, context: Context, first = '', last = ''): void {
    this.#add(node.start, `{${first}`);
    this.#statements([node], parent, context);
    this.#add(node.end, `;${last}}`);
  }

  #inner(context: Context, statements: Parameters<typeof declareLexical>[1]): Context {
    const scope = declareLexical({ bindings: new Map(), outer: context.scope }, statements);
    return { ...context, scope };
  }

  #visit(node: AnyNode, parent: AnyNode, context: Context, labels: string[] = []): void {
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#function(node, parent, context);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#class(node, context);
      case 'BlockStatement':
        return this.#statements(node.body, node, this.#inner(context, node.body));
      case 'StaticBlock':
      case 'WithStatement':
        // Each is one moment. Inside `with`, reading a variable could run a getter.
        return;
      case 'LabeledStatement':
        return this.#visit(node.body, node, context, [...labels, node.label.name]);
      case 'IfStatement':
        this.#visit(node.test, node, context);
        for (const branch of [node.consequent, node.alternate])
          if (branch) this.#body(branch, node, context);
        return;
      case 'WhileStatement':
      case 'DoWhileStatement':
        this.#wrap(node.test, node, context, `${this.#hook(node.test, context)},`, '');
        return this.#body(node.body, node, inLoop(context, labels));
      case 'ForStatement':
        return this.#countingLoop(node, inLoop(this.#inner(context, [node.init]), labels));
      case 'ForOfStatement':
      case 'ForInStatement':
        return this.#eachLoop(node, context, labels);
      case 'SwitchStatement':
        return this.#switch(node, context);
      case 'TryStatement':
        return this.#try(node, context);
      case 'AwaitExpression':
      case 'YieldExpression':
        return this.#pause(node, parent, context);
      case 'ReturnStatement':
        if (node.argument) this.#wrap(node.argument, node, context, ` ${CALL}.result((`, '))');
        return;
      case 'ThrowStatement':
        this.#add(node.start, `${CALL}.expectError();`);
        break;
      case 'ContinueStatement': {
        const { label } = node;
        const loop = context.loops.findLast((each) => !label || each.labels.includes(label.name));
        return this.#add(node.start, loop?.each ? this.#turn(loop.each, context, node.start) : '');
      }
      case 'AssignmentExpression':
        this.#noteUndeclared(node.left, context);
    }
    for (const child of childrenOf(node)) this.#visit(child, node, context);
  }

  #noteUndeclared(target: AnyNode, context: Context): void {
    if (target.type !== 'Identifier') return;
    for (let scope: Scope | undefined = context.scope; scope; scope = scope.outer)
      if (scope.bindings.has(target.name)) return;
    this.#undeclared.add(target.name);
  }

  #function(node: FunctionNode, parent: AnyNode, around: Context): void {
    const { body, params } = node;
    const statements = body.type === 'BlockStatement' ? body.body : [];
    const uses = namesUsedIn(node, around.privateFields);
    const vars: Scope = { bindings: new Map() };
    declareVars(vars, body);
    if (declaresTwice(statements, vars)) return;
    const scope: Scope = { bindings: new Map(), outer: around.scope, uses };
    for (const name of params.flatMap(namesIn)) scope.bindings.set(name, { from: 0, kind: 'var' });
    for (const [name, binding] of vars.bindings)
      if (!scope.bindings.has(name)) scope.bindings.set(name, binding);
    const context = { ...around, scope: declareLexical(scope, statements), loops: [] };

    const name = JSON.stringify(nameOf(node, parent, around));
    const opening = `;const ${CALL}=${ENTRY}.enter(${this.#path},${name});try{`;
    const closing = `${CATCH}finally{${CALL}.leave()}`;
    if (body.type !== 'BlockStatement') {
      const first = `{${opening}${this.#hook(body, context)};return ${CALL}.result((`;
      return this.#wrap(body, node, context, first, `))${closing}}`);
    }
    this.#add(statements.findLast(isDirective)?.end ?? body.start + 1, opening);
    this.#statements(statements, body, context);
    this.#add(body.end - 1, `;${CALL}.reaches(${readerAt(scope, body.end, CALL)})${closing}`);
  }

  #class(node: AnyNode & Syntax.Class, around: Context): void {
    const privateFields = node.body.body.flatMap((member) =>
      member.type === 'PropertyDefinition' && member.key.type === 'PrivateIdentifier'
        ? member.key.name
        : [],
    );
    const context = { ...around, className: node.id?.name, privateFields };
    if (node.id) this.declared.add(node.id.name);
    for (const child of childrenOf(node)) this.#visit(child, node, context);
  }

  #countingLoop(node: Syntax.ForStatement, context: Context): void {
    const { init, test, update, body } = node;
    const hook = this.#hook(node, context, body.start);
    const hooked = update ?? test;
    for (const part of [init, test, update]) {
      if (part) this.#wrap(part, node, context, part === hooked ? `${hook},` : '', '');
    }
    this.#body(body, node, context, hooked ? '' : `${hook};`);
  }

  #eachLoop(node: EachLoop, around: Context, labels: string[]): void {
    const context = this.#inner(around, [node.left]);
    const turn = this.#turn(node, context, node.body.start);
    this.#noteUndeclared(node.left, around);
    if (awaits(node)) this.#wrap(node.right, node, around, ` ${CALL}.pause(`, ')');
    else this.#visit(node.right, node, around);
    this.#body(node.body, node, inLoop(context, labels, node), '', turn);
  }

  /** Code that goes back to the loop's own line. */
  #turn(loop: EachLoop, context: Context, offset: number): string {
    const hook = `${this.#hook(loop, context, offset)};`;
    return awaits(loop) ? `${hook}${CALL}.pause();` : hook;
  }

  #switch(node: Syntax.SwitchStatement, around: Context): void {
    const statements = node.cases.flatMap(({ consequent }) => consequent);
    const scope = declareLexical(
      { bindings: new Map(), outer: around.scope },
      statements,
      'uncertain',
    );
    this.#visit(node.discriminant, node, around);
    for (const clause of node.cases) {
      if (clause.test) this.#visit(clause.test, clause, around);
      this.#statements(clause.consequent, clause, { ...around, scope });
    }
  }

  #try(node: Syntax.TryStatement, context: Context): void {
    const { block, handler, finalizer } = node;
    // An error is noted before any `finally` has moved on from its line.
    const around = ['{try', `${CATCH.slice(1)}}`] as const;
    this.#wrap(block, node, context, ...around);
    if (handler) {
      const scope: Scope = { bindings: new Map(), outer: context.scope };
      for (const name of namesIn(handler.param ?? null))
        scope.bindings.set(name, { from: 0, kind: 'lexical' });
      this.#wrap(handler.body, handler, { ...context, scope }, ...around);
    }
    if (finalizer) this.#visit(finalizer, node, context);
  }

  #pause(
    node: Syntax.AwaitExpression | Syntax.YieldExpression,
    parent: AnyNode,
    context: Context,
  ): void {
    const hook = node.type === 'YieldExpression' && !node.delegate ? 'yields' : 'pause';
    const resumes = TAKES_VALUES.test(parent.type);
    if (resumes) this.#add(node.start, ` ${CALL}.resume(`);
    // A `yield` by itself may end its statement with its line, and has to go on doing so.
    const end = parent.type === 'ExpressionStatement' ? ';' : '';
    if (node.argument) this.#wrap(node.argument, node, context, ` ${CALL}.${hook}(`, ')');
    else this.#add(node.end, ` ${CALL}.pause()${end}`);
    if (resumes) this.#add(node.end, ')');
  }
}

function inLoop(context: Context, labels: string[], each?: EachLoop): Context {
  return { ...context, loops: [...context.loops, { labels, each }] };
}

/** `program` is `source`, parsed with its lines and its parentheses. */
export function instrument(source: string, program: Program, path: string): Instrumented {
  const instrumenter = new Instrumenter(path);
  instrumenter.program(program);
  let code = '';
  let copied = 0;
  for (const [offset, addition] of instrumenter.additions.sort(([a], [b]) => a - b)) {
    if (!addition) continue;
    code += source.slice(copied, offset) + OPEN + addition + CLOSE;
    copied = offset;
  }
  return { code: code + source.slice(copied), declared: instrumenter.declared };
}
