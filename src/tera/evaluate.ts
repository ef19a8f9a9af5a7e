import type { Budget } from './budget.ts';
import { Fault, locate, quoted, TeraError } from './errors.ts';
import { CallArguments, type Library } from './library.ts';
import { OPERATIONS } from './operators.ts';
import type { Scope } from './scope.ts';
import type { Arguments, Call, Expression, ExpressionOf } from './syntax.ts';
import { TESTERS } from './testers.ts';
import { asText, isList, isTruthy, jsonOf, member, type Value } from './values.ts';

/** What an expression sees of the place where it stands. */
export interface Surroundings {
  file: string;
  scope: Scope;
  budget: Budget;
  library: Library;
  callMacro(namespace: string, name: string, args: CallArguments): string;
  callSuper(): string;
}

export function evaluate(expression: Expression, here: Surroundings): Value {
  const value = evaluateIfDefined(expression, here);
  if (value !== undefined) return value;
  const written = expression.type === 'variable' ? expression.text : '';
  const fault = new Fault(
    `There is no variable ${quoted(written)} on this page.`,
    'Check its spelling, or give it a default with | default(value="…").',
  );
  throw new TeraError(fault, here.file, expression.line);
}

/** Only conditions, tests and `default` may look at a variable that is not there. */
function evaluateIfDefined(expression: Expression, here: Surroundings): Value | undefined {
  try {
    return here.budget.nested(() => compute(expression, here));
  } catch (error) {
    throw locate(error, here.file, expression.line);
  }
}

/** Whether a condition is met. A variable that is not there counts as false, even if filtered. */
export function holds(condition: Expression, here: Surroundings): boolean {
  return !filtersNothing(condition, here) && isTruthy(evaluateIfDefined(condition, here));
}

/** Whether filters, with no `default` at their head, are given a variable that is null or missing. */
function filtersNothing(expression: Expression, here: Surroundings): boolean {
  if (expression.type !== 'filter') return false;
  const { name, operand } = expression;
  if (operand.type !== 'variable') return here.budget.nested(() => filtersNothing(operand, here));
  const value = evaluateIfDefined(operand, here);
  return name !== 'default' && (value === undefined || value === null);
}

export function applyFilter(call: Call, value: Value, here: Surroundings): Value {
  const filter = lookUp(here.library.filters, call.name, 'filter');
  if (typeof value === 'string') here.budget.spendOnText(value.length);
  return paidFor(filter(value, evaluateArguments(call.args, here)), here);
}

function compute(expression: Expression, here: Surroundings): Value | undefined {
  switch (expression.type) {
    case 'literal':
      return expression.value;
    case 'array':
      return expression.items.map((item) => evaluate(item, here));
    case 'variable':
      return readVariable(expression, here);
    case 'not':
      return !holds(expression.operand, here);
    case 'binary':
      return operate(expression, here);
    case 'test':
      return runTest(expression, here);
    case 'filter':
      return runFilter(expression, here);
    case 'function':
      return callFunction(expression, here);
    case 'macro': {
      const { namespace, name, args } = expression;
      return here.callMacro(namespace, name, evaluateArguments(args, here));
    }
  }
}

function readVariable(
  { name, keys }: ExpressionOf<'variable'>,
  here: Surroundings,
): Value | undefined {
  if (name === '__tera_context') return jsonOf(here.scope.shown(), here.budget, '');
  let value = here.scope.get(name);
  for (const expression of keys) {
    const key = paidFor(evaluateIfDefined(expression, here) ?? null, here);
    if (key === null) return undefined;
    value = member(value, typeof key === 'number' ? key : asText(key));
  }
  return value;
}

function operate({ operator, left, right }: ExpressionOf<'binary'>, here: Surroundings): Value {
  if (operator === 'and') return holds(left, here) && holds(right, here);
  if (operator === 'or') return holds(left, here) || holds(right, here);
  return OPERATIONS[operator](evaluate(left, here), evaluate(right, here), here.budget);
}

function runTest({ name, operand, args }: ExpressionOf<'test'>, here: Surroundings): boolean {
  const { argumentCount, passes } = lookUp(TESTERS, name, 'test');
  if (args.length !== argumentCount) {
    const wanted = argumentCount === 0 ? 'no argument' : 'one argument';
    throw new Fault(`The test ${quoted(name)} takes ${wanted}.`);
  }
  const [argument] = args.map((each) => paidFor(evaluate(each, here), here));
  return passes(evaluateIfDefined(operand, here), argument, here.budget);
}

function runFilter(filter: ExpressionOf<'filter'>, here: Surroundings): Value {
  if (filter.name !== 'default') return applyFilter(filter, evaluate(filter.operand, here), here);
  const value = evaluateIfDefined(filter.operand, here);
  return value ?? evaluateArguments(filter.args, here).value('value');
}

function callFunction({ name, args }: Call, here: Surroundings): Value {
  if (name === 'super') return here.callSuper();
  const called = lookUp(here.library.functions, name, 'function');
  return called(evaluateArguments(args, here));
}

function evaluateArguments(args: Arguments, here: Surroundings): CallArguments {
  const values = new Map<string, Value>();
  for (const [name, argument] of args) values.set(name, evaluate(argument, here));
  return new CallArguments(values, here.budget);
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
