import type { Budget } from './budget.ts';
import { Fault, locate, quoted } from './fault.ts';
import { Given, type Library } from './library.ts';
import type { Scope } from './scope.ts';
import type { Arguments, Call, Expression, Operator } from './syntax.ts';
import { TESTERS } from './testers.ts';
import {
  areEqual,
  asNumber,
  asText,
  contains,
  isList,
  isTruthy,
  jsonOf,
  member,
  type Value,
} from './values.ts';

/** What an expression sees of the place where it stands. */
export interface Surroundings {
  file: string;
  scope: Scope;
  budget: Budget;
  library: Library;
  callMacro(namespace: string, name: string, given: Given): string;
  callSuper(): string;
}

type Of<Type> = Extract<Expression, { type: Type }>;

export function evaluate(expression: Expression, here: Surroundings): Value {
  const value = evaluateIfDefined(expression, here);
  if (value !== undefined) return value;
  const fault = new Fault(
    `There is no variable ${quoted(expression.type === 'variable' ? expression.text : '')} on this page.`,
    'Check its spelling, or give it a default with | default(value="…").',
  );
  throw locate(fault, here.file, expression.line);
}

/** Only conditions, tests and `default` may look at a variable that is not there. */
export function evaluateIfDefined(expression: Expression, here: Surroundings): Value | undefined {
  try {
    return here.budget.nested(() => compute(expression, here));
  } catch (error) {
    throw locate(error, here.file, expression.line);
  }
}

export function applyFilter({ name, args }: Call, value: Value, here: Surroundings): Value {
  const filter = lookUp(here.library.filters, name, 'filter');
  if (typeof value === 'string') here.budget.spendOnText(value.length);
  return paidFor(filter(value, given(args, here)), here);
}

function compute(expression: Expression, here: Surroundings): Value | undefined {
  switch (expression.type) {
    case 'literal':
      return expression.value;
    case 'array':
      return expression.items.map((item) => evaluate(item, here));
    case 'variable':
      return variable(expression, here);
    case 'not':
      return !isTruthy(evaluateIfDefined(expression.operand, here));
    case 'binary':
      return binary(expression, here);
    case 'test': {
      const [argument] = expression.args.map((each) => paidFor(evaluate(each, here), here));
      const tester = lookUp(TESTERS, expression.name, 'test');
      return tester(evaluateIfDefined(expression.operand, here), argument, here.budget);
    }
    case 'filter':
      return expression.name === 'default'
        ? (evaluateIfDefined(expression.operand, here) ??
            given(expression.args, here).value('value'))
        : applyFilter(expression, evaluate(expression.operand, here), here);
    case 'function':
      if (expression.name === 'super') return here.callSuper();
      return lookUp(
        here.library.functions,
        expression.name,
        'function',
      )(given(expression.args, here));
    case 'macro':
      return here.callMacro(expression.namespace, expression.name, given(expression.args, here));
  }
}

function lookUp<T>(known: Record<string, T>, name: string, kind: string): T {
  const found = Object.hasOwn(known, name) ? known[name] : undefined;
  if (!found) throw new Fault(`There is no ${kind} called ${quoted(name)}.`);
  return found;
}

function paidFor(value: Value, { budget }: Surroundings): Value {
  if (typeof value === 'string') budget.spendOnText(value.length);
  // Copying a list is cheap for each item, but not free.
  if (isList(value)) budget.spend(value.length / 2);
  return value;
}

function given(args: Arguments, here: Surroundings): Given {
  const values = [...args].map(([name, argument]) => [name, evaluate(argument, here)] as const);
  return new Given(new Map(values), here.budget);
}

function variable({ name, keys }: Of<'variable'>, here: Surroundings): Value | undefined {
  if (name === '__tera_context') return jsonOf(here.scope.all(), here.budget, '');
  return keys.reduce((value, expression) => {
    const key = paidFor(evaluate(expression, here), here);
    return member(value, typeof key === 'number' ? key : asText(key));
  }, here.scope.get(name));
}

function binary({ operator, left, right }: Of<'binary'>, here: Surroundings): Value {
  const holds = (side: Expression): boolean => isTruthy(evaluateIfDefined(side, here));
  if (operator === 'and') return holds(left) && holds(right);
  if (operator === 'or') return holds(left) || holds(right);
  const [a, b] = [evaluate(left, here), evaluate(right, here)];
  if (operator === 'in') return contains(b, a, here.budget);
  if (operator === '==' || operator === '!=')
    return areEqual(a, b, here.budget) === (operator === '==');
  if (operator === '~') {
    return here.budget.join([a, b], '', (side) =>
      typeof side === 'number' ? String(side) : asText(side),
    );
  }
  const result = ARITHMETIC[operator](asNumber(a), asNumber(b));
  if (typeof result === 'boolean' || Number.isFinite(result)) return result;
  throw new Fault('This divides by zero, or gives too large a number.');
}

const ARITHMETIC = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
} satisfies Partial<Record<Operator, (a: number, b: number) => number | boolean>>;
