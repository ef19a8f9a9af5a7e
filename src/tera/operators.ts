import type { Budget } from './budget.ts';
import { Fault } from './errors.ts';
import type { Operator } from './syntax.ts';
import { areEqual, asNumber, asText, contains, type Value } from './values.ts';

type Operation = (left: Value, right: Value, budget: Budget) => Value;

function comparison(holds: (left: number, right: number) => boolean): Operation {
  return (left, right) => holds(asNumber(left), asNumber(right));
}

function arithmetic(calculate: (left: number, right: number) => number): Operation {
  return (left, right) => {
    const result = calculate(asNumber(left), asNumber(right));
    if (Number.isFinite(result)) return result;
    throw new Fault('This divides by zero, or gives too large a number.');
  };
}

function textOrNumber(value: Value): string {
  return typeof value === 'number' ? String(value) : asText(value);
}

/** Those that need the values of both sides, as `and` and `or` do not. */
export const OPERATIONS: Record<Exclude<Operator, 'and' | 'or'>, Operation> = {
  in: (part, whole, budget) => contains(whole, part, budget),
  '==': areEqual,
  '!=': (left, right, budget) => !areEqual(left, right, budget),
  '~': (left, right, budget) => budget.join([left, right], '', textOrNumber),
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  '%': arithmetic((a, b) => a % b),
};
