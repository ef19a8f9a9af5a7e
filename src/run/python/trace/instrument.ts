// Adds calls of the hooks in hooks.ts to the JavaScript that a program's own file becomes. They come
// where CPython would tell `sys.settrace`, but a statement of several lines is one moment, as is a
// comprehension.
import { $B, type Py } from '../worker/brython.ts';
import { childrenOf, is, rewrite } from '../worker/syntax-tree.ts';

const HOOKS = '$B.$record';
const FUNCTIONS = ['FunctionDef', 'AsyncFunctionDef'];
/** These do nothing when they are reached, or have their hook in their condition. */
const WITHOUT_OWN_HOOK = ['Global', 'Nonlocal', 'If', 'While'];
const CATCH = `}catch($error){${HOOKS}.threw(frame, $error); throw $error}`;

const lineHook = (line: number): string => `${HOOKS}.line(frame, ${line})`;

function before(expression: Py, line: number): void {
  rewrite(expression, (js) => `(${lineHook(line)}, ${js})`);
}

/** `closing` ends a `try`. */
function surround(body: Py[], closing: string): void {
  if (body.length === 0) return;
  rewrite(body[0], (js) => `try{\n${js}`);
  rewrite(body.at(-1), (js) => `${js}\n${closing}`);
}

function isDocstring(statement: Py): boolean {
  if (!is(statement, 'Expr') || !is(statement.value, 'Constant')) return false;
  return $B.get_class(statement.value.value) === $B.builtins.str;
}

const statementsIn = (block: Py): Py[] => (Array.isArray(block) ? block : []);

function bodyOf(node: Py): Py[] {
  const body = statementsIn(node.body);
  const hasDocstring = is(node, 'Module', 'ClassDef', ...FUNCTIONS) && isDocstring(body[0]);
  return hasDocstring ? body.slice(1) : body;
}

function hookStatement(statement: Py): void {
  const line = statement.decorator_list?.[0]?.lineno ?? statement.lineno;
  if (is(statement, 'If', 'While')) before(statement.test, line);
  if (is(statement, 'Raise')) rewrite(statement, (js) => `${HOOKS}.expectError();\n${js}`);
  if (is(statement, 'For'))
    rewrite(statement, (js) =>
      js.replace(/of \$B\.make_js_iterator\((?=iterator_)/, () => `of ${HOOKS}.turns(`),
    );
  if (is(statement, 'Return') && !$B.is_none(statement.value))
    rewrite(statement.value, (js) => `${HOOKS}.result(frame, ${js})`);
  if (!is(statement, ...WITHOUT_OWN_HOOK)) rewrite(statement, (js) => `${lineHook(line)};\n${js}`);
}

export function instrument(node: Py): void {
  for (const child of childrenOf(node)) instrument(child);
  if (is(node, 'Lambda')) {
    rewrite(node.body, (js) => `${HOOKS}.lambda(frame, ${node.lineno}, () => ${js})`);
    return;
  }
  if (is(node, 'Yield') && !$B.is_none(node.value))
    rewrite(node.value, (js) => `${HOOKS}.yields(frame, ${js})`);
  const body = bodyOf(node);
  const [otherwise, last] = [node.orelse, node.finalbody].map(statementsIn) as [Py[], Py[]];
  [...body, ...otherwise, ...last].forEach(hookStatement);
  if (is(node, 'ExceptHandler')) hookHandler(node);
  if (is(node, 'match_case')) hookCase(node);
  // An error is noted before any `finally` has moved on from its line.
  if (is(node, ...FUNCTIONS)) surround(body, `${CATCH}finally{${HOOKS}.leave(frame)}`);
  if (is(node, 'Try', 'ExceptHandler', 'With', 'Module')) surround(body, CATCH);
  if (is(node, 'Try')) surround(otherwise, CATCH);
}

/** Brython takes a tuple of classes apart, so there the hook goes with the first of them. */
function hookHandler({ type, lineno, body }: Py): void {
  if ($B.is_none(type)) return rewrite(body[0], (js) => `${lineHook(lineno)};\n${js}`);
  const first = is(type, 'Tuple') ? type.elts[0] : type;
  if (first) before(first, lineno);
}

function hookCase(clause: Py): void {
  rewrite(clause, (js) => js.replace('(', () => `(${lineHook(clause.pattern.lineno)}, `));
}
