import type { Budget } from './budget.ts';
import { Fault } from './errors.ts';
import type { Operator } from './syntax.ts';
import { areEqual, asNumber, asText, contains, type Value } from './values.ts';

type Operation = (left: Value, right: Value, budget: Budget) => Value;

function comparison(holds: (left: number, right: number) => boolean): Operation {
  return (left, right) => {
    if (Number.isNaN(left) || Number.isNaN(right)) {
      throw new Fault('This compares NaN, which comes of dividing by zero.');
    }
    return holds(asNumber(left), asNumber(right));
  };
}

/** Tera has no infinity. */
function arithmetic(calculate: (left: number, right: number) => number): Operation {
  return (left, right) => {
    const result = calculate(asNumber(left), asNumber(right));
    return Number.isFinite(result) ? result : NaN;
  };
}

function remainder(dividend: number, divisor: number): number {
  if (divisor === 0 && Number.isInteger(dividend)) throw new Fault('This divides by zero.');
  return dividend % divisor;
}

/** In Tera, a number is neither equal nor unequal to what is no number. */
function areUnequal(left: Value, right: Value, budget: Budget): boolean {
  const areComparable = (typeof left === 'number') === (typeof right === 'number');
  return areComparable && !areEqual(left, right, budget);
}

function textOrNumber(value: Value): string {
  return typeof value === 'number' ? String(value) : asText(value);
}

/** Those that need the values of both sides, as `and` and `or` do not. */
export const OPERATIONS: Record<Exclude<Operator, 'and' | 'or'>, Operation> = {
  in: (part, whole, budget) => contains(whole, part, budget),
  '==': areEqual,
  '!=': areUnequal,
  '~': (left, right, budget) => budget.join([left, right], '', textOrNumber),
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  '+': arithmetic((a, b) => a + b),
  '-': arithmetic((a, b) => a - b),
  '*': arithmetic((a, b) => a * b),
  '/': arithmetic((a, b) => a / b),
  '%': arithmetic(remainder),
};
