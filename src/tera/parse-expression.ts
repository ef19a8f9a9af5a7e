import type { Scanner } from './scanner.ts';
import type { Arguments, Call, Expression, Operator } from './syntax.ts';

type Parse = (scanner: Scanner) => Expression;

// The look-aheads keep `-%}`, `-}}` and `%}` for the end of the tag.
const SUM = /[+~]|-(?!%\}|\}\})/y;
const PRODUCT = /[*/]|%(?!\})/y;

export function parseExpression(scanner: Scanner): Expression {
  const conjunction: Parse = () => chain(scanner, negation(scanner), /and\b/y, negation);
  return scanner.nested(() => chain(scanner, conjunction(scanner), /or\b/y, conjunction));
}

export function parseCall(scanner: Scanner): Call {
  return { name: scanner.name(), args: scanner.take(/\(/y) ? parseArguments(scanner) : new Map() };
}

function parseArguments(scanner: Scanner): Arguments {
  return new Map(
    scanner.list(')', () => {
      const name = scanner.name();
      scanner.expect(/=/y, '“=”, since every argument has a name');
      return [name, parseExpression(scanner)] as const;
    }),
  );
}

function chain(scanner: Scanner, first: Expression, operators: RegExp, operand: Parse): Expression {
  let left = first;
  for (let operator; (operator = scanner.take(operators) as Operator | null);) {
    left = { type: 'binary', line: scanner.line, operator, left, right: operand(scanner) };
  }
  return left;
}

function negated(operand: Expression): Expression {
  return { type: 'not', line: operand.line, operand };
}

function negation(scanner: Scanner): Expression {
  if (scanner.take(/not\b/y)) return negated(scanner.nested(() => negation(scanner)));
  const left = chain(scanner, filtered(scanner), /[=!]=|[<>]=?|in\b/y, filtered);
  if (!scanner.take(/not\s+in\b/y)) return left;
  return negated({
    type: 'binary',
    line: left.line,
    operator: 'in',
    left,
    right: filtered(scanner),
  });
}

function arithmetic(scanner: Scanner, first: Expression): Expression {
  const product: Parse = () => chain(scanner, primary(scanner), PRODUCT, primary);
  return chain(scanner, chain(scanner, first, PRODUCT, primary), SUM, product);
}

/** Unlike in Jinja, a filter takes all the arithmetic to its left: `a ~ b | upper` changes both. */
function filtered(scanner: Scanner): Expression {
  let operand = arithmetic(scanner, primary(scanner));
  while (scanner.take(/\|/y)) {
    operand = arithmetic(scanner, {
      type: 'filter',
      line: scanner.line,
      operand,
      ...parseCall(scanner),
    });
  }
  if (!scanner.take(/is\b/y)) return operand;
  const isNegated = scanner.take(/not\b/y);
  const name = scanner.name();
  const args = scanner.take(/\(/y) ? scanner.list(')', () => parseExpression(scanner)) : [];
  const test: Expression = { type: 'test', line: operand.line, name, operand, args };
  return isNegated ? negated(test) : test;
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
  if (!scanner.take(/\(/y)) return named(scanner);
  const inner = parseExpression(scanner);
  scanner.expect(/\)/y, '“)”');
  return inner;
}

function named(scanner: Scanner): Expression {
  const { line, at: start } = scanner;
  const name = scanner.expect(/[A-Za-z_]\w*/y, 'a value');
  if (scanner.takeHere(/::/y))
    return { type: 'macro', line, namespace: name, ...parseCall(scanner) };
  if (scanner.take(/\(/y)) return { type: 'function', line, name, args: parseArguments(scanner) };
  const keys: Expression[] = [];
  for (let key; (key = scanner.takeHere(/\.\w+|\[/y));) {
    keys.push(
      key === '[' ? parseExpression(scanner) : { type: 'literal', line, value: key.slice(1) },
    );
    if (key === '[') scanner.expect(/\]/y, '“]”');
  }
  return {
    type: 'variable',
    line,
    name,
    keys,
    text: scanner.source.slice(start, scanner.at).trim(),
  };
}
