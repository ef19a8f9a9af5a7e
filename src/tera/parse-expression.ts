// From the loosest binding to the tightest: or, and, not, comparisons, is, arithmetic and filters.
import type { Scanner } from './scanner.ts';
import type { Arguments, Call, Expression, Operator } from './syntax.ts';

type Parse = (scanner: Scanner) => Expression;

const COMPARISON = /[=!]=|[<>]=?|in\b/y;
// The look-aheads keep `-%}`, `-}}` and `%}` for the end of the tag.
const SUM = /\+|-(?!%\}|\}\})/y;
const SUM_OR_JOIN = /[+~]|-(?!%\}|\}\})/y;
const PRODUCT = /[*/]|%(?!\})/y;

export function parseExpression(scanner: Scanner): Expression {
  return scanner.nested(() => chain(scanner, conjunction(scanner), /or\b/y, conjunction));
}

export function parseCall(scanner: Scanner): Call {
  const name = scanner.name();
  const args = scanner.take(/\(/y) ? parseArguments(scanner) : new Map();
  return { name, args };
}

function parseArguments(scanner: Scanner): Arguments {
  const pairs = scanner.list(')', () => {
    const name = scanner.name();
    scanner.expect(/=/y, '“=”, since every argument has a name');
    return [name, parseExpression(scanner)] as const;
  });
  return new Map(pairs);
}

/** Joins operands to `first` from the left, for as long as one of the operators follows. */
function chain(scanner: Scanner, first: Expression, operators: RegExp, operand: Parse): Expression {
  let left = first;
  while (true) {
    const operator = scanner.take(operators) as Operator | null;
    if (!operator) return left;
    left = { type: 'binary', line: scanner.line, operator, left, right: operand(scanner) };
  }
}

function negated(operand: Expression): Expression {
  return { type: 'not', line: operand.line, operand };
}

function conjunction(scanner: Scanner): Expression {
  return chain(scanner, negation(scanner), /and\b/y, negation);
}

function negation(scanner: Scanner): Expression {
  if (!scanner.take(/not\b/y)) return comparison(scanner);
  return negated(scanner.nested(() => negation(scanner)));
}

function comparison(scanner: Scanner): Expression {
  const left = chain(scanner, tested(scanner), COMPARISON, tested);
  if (!scanner.take(/not\s+in\b/y)) return left;
  const right = tested(scanner);
  return negated({ type: 'binary', line: left.line, operator: 'in', left, right });
}

function tested(scanner: Scanner): Expression {
  const operand = calculation(scanner);
  if (!scanner.take(/is\b/y)) return operand;
  const isNegated = scanner.take(/not\b/y) !== null;
  const name = scanner.name();
  const args = scanner.take(/\(/y) ? scanner.list(')', () => parseExpression(scanner)) : [];
  const test: Expression = { type: 'test', line: operand.line, name, operand, args };
  return isNegated ? negated(test) : test;
}

/**
 * Unlike in Jinja, a filter takes the arithmetic to its left, back to the filter before. Such runs
 * are then the operands of more arithmetic: `a + b | f * c + d` is `f(a + b) * (c + d)`.
 * Tera has no `~` after a filter. Here it joins all that is to its left, for the next filter to take.
 */
function calculation(scanner: Scanner): Expression {
  let value = primary(scanner);
  do {
    const firstRun = withFilters(scanner, arithmetic(scanner, value, SUM_OR_JOIN, primary));
    value = arithmetic(scanner, firstRun, SUM, laterRun);
  } while (scanner.take(/(?=~)/y) !== null);
  return value;
}

function laterRun(scanner: Scanner): Expression {
  return withFilters(scanner, arithmetic(scanner, primary(scanner), SUM, primary));
}

function withFilters(scanner: Scanner, first: Expression): Expression {
  let operand = first;
  while (scanner.take(/\|/y)) {
    const { line } = scanner;
    operand = { type: 'filter', line, operand, ...parseCall(scanner) };
  }
  return operand;
}

/** The arithmetic whose first operand has been read already. */
function arithmetic(scanner: Scanner, first: Expression, sum: RegExp, operand: Parse): Expression {
  const product = (): Expression => chain(scanner, operand(scanner), PRODUCT, operand);
  return chain(scanner, chain(scanner, first, PRODUCT, operand), sum, product);
}

function primary(scanner: Scanner): Expression {
  const text = scanner.takeString();
  const { line } = scanner;
  if (text !== null) return { type: 'literal', line, value: text };
  const number = scanner.take(/-?\d+(\.\d+)?/y);
  if (number) return { type: 'literal', line, value: Number(number) };
  const truth = scanner.take(/([tT]rue|[fF]alse)\b/y);
  if (truth) return { type: 'literal', line, value: truth.toLowerCase() === 'true' };
  if (scanner.take(/\[/y)) {
    return { type: 'array', line, items: scanner.list(']', () => parseExpression(scanner)) };
  }
  if (scanner.take(/\(/y)) {
    const inner = parseExpression(scanner);
    scanner.expect(/\)/y, '“)”');
    return inner;
  }
  return callOrVariable(scanner);
}

function callOrVariable(scanner: Scanner): Expression {
  const { line, at: start } = scanner;
  const name = scanner.name('a value');
  if (scanner.takeHere(/::/y)) {
    return { type: 'macro', line, namespace: name, ...parseCall(scanner) };
  }
  if (scanner.take(/\(/y)) return { type: 'function', line, name, args: parseArguments(scanner) };
  const keys = parseKeys(scanner, line);
  const text = scanner.source.slice(start, scanner.at).trim();
  return { type: 'variable', line, name, keys, text };
}

/** Each `.name` and `[expression]` that follows a variable's name. */
function parseKeys(scanner: Scanner, line: number): Expression[] {
  const keys: Expression[] = [];
  while (true) {
    const dotted = scanner.takeHere(/\.\w+/y);
    if (dotted) {
      keys.push({ type: 'literal', line, value: dotted.slice(1) });
    } else if (scanner.takeHere(/\[/y)) {
      keys.push(parseExpression(scanner));
      scanner.expect(/\]/y, '“]”');
    } else {
      return keys;
    }
  }
}
