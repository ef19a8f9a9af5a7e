import type { Budget } from './budget.ts';
import { Fault } from './errors.ts';
import { asNumber, asText, isTruthy, type Value } from './values.ts';

/** The arguments of one call, and the budget that its work is paid from. */
export class CallArguments {
  readonly budget: Budget;
  readonly #values: ReadonlyMap<string, Value>;

  constructor(values: ReadonlyMap<string, Value>, budget: Budget) {
    this.#values = values;
    this.budget = budget;
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  value(name: string, fallback?: Value): Value {
    const value = this.has(name) ? this.#values.get(name) : fallback;
    if (value === undefined) throw new Fault(`The argument “${name}” is missing.`);
    return value;
  }

  text(name: string, fallback?: string): string {
    const text = asText(this.value(name, fallback));
    this.budget.spendOnText(text.length);
    return text;
  }

  number(name: string, fallback?: number): number {
    return asNumber(this.value(name, fallback));
  }

  flag(name: string): boolean {
    return isTruthy(this.value(name, false));
  }
}

export type Filters = Record<string, (value: Value, args: CallArguments) => Value>;
export type Functions = Record<string, (args: CallArguments) => Value>;

/** What templates may call, beyond Tera's own. */
export interface Library {
  filters: Filters;
  functions: Functions;
}
