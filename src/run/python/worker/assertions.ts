// A bare `assert` in a test says which values it found, as it does under pytest.
import { $B, builtins, call, type Py, repr, str } from './brython.ts';
import { childrenOf, is, rewrite } from './syntax-tree.ts';

const SIGNS: Record<string, string> = {
  Eq: '==',
  NotEq: '!=',
  Lt: '<',
  LtE: '<=',
  Gt: '>',
  GtE: '>=',
  Is: 'is',
  IsNot: 'is not',
  In: 'in',
  NotIn: 'not in',
};
const LONGEST_VALUE = 300;

/** What stands before an operand, and the operand's own text. */
type Operand = [before: string, text: string];

function operandsOf(test: Py): [before: string, node: Py][] {
  if (is(test, 'UnaryOp') && is(test.op, 'Not')) return [['not ', test.operand]];
  if (!is(test, 'Compare') || test.ops.length > 1) return [['', test]];
  const sign = Object.keys(SIGNS).find((kind) => is(test.ops[0], kind)) ?? '';
  return [
    ['', test.left],
    [` ${SIGNS[sign]} `, test.comparators[0]],
  ];
}

function textOf(node: Py, lines: string[]): string {
  if (node.lineno !== node.end_lineno || !is(node, 'Call', 'Name', 'Attribute', 'Subscript'))
    return '';
  return lines[node.lineno - 1]?.slice(node.col_offset, node.end_col_offset) ?? '';
}

export function explainAssertions(node: Py, lines: string[]): void {
  for (const child of childrenOf(node)) explainAssertions(child, lines);
  if (!is(node, 'Assert')) return;
  const operands = operandsOf(node.test);
  const shown = operands.map(([before, operand]): Operand => [before, textOf(operand, lines)]);
  for (const [index, [, operand]] of operands.entries())
    rewrite(operand, (js) => `($found[${index}] = ${js})`);
  node.to_js = (scopes: Py) => {
    const test = $B.js_from_ast(node.test, scopes);
    const message = node.msg ? $B.js_from_ast(node.msg, scopes) : "''";
    return `$B.set_lineno(frame, ${node.lineno});
      var $found = [];
      if (!$B.$bool(${test})) throw $B.failedAssertion(${JSON.stringify(shown)}, $found, ${message});`;
  };
}

$B.failedAssertion = (operands: Operand[], found: Py[], message: Py): Py => {
  let claim = 'assert ';
  const reasons: string[] = [];
  for (const [index, [before, text]] of operands.entries()) {
    const whole = repr(found[index]);
    const value = whole.length > LONGEST_VALUE ? `${whole.slice(0, LONGEST_VALUE)}…` : whole;
    claim += before + value;
    if (text && !text.includes('approx(')) reasons.push(`  where ${text} is ${value}`);
  }
  return call(
    builtins.AssertionError,
    [str(message), claim, ...reasons].filter(Boolean).join('\n'),
  );
};
