import type { Budget } from './budget.ts';
import { matchesPattern } from './pattern.ts';
import { asNumber, asText, contains, isList, isTable, type Value } from './values.ts';

type Tester = (value: Value | undefined, argument: Value | undefined, budget: Budget) => boolean;

/** What may follow `is`. */
export const TESTERS: Record<string, Tester> = {
  defined: (value) => value !== undefined,
  undefined: (value) => value === undefined,
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  iterable: (value) => isList(value) || isTable(value),
  object: isTable,
  odd: (value) => asNumber(value) % 2 !== 0,
  even: (value) => asNumber(value) % 2 === 0,
  divisibleby: (value, divisor) => asNumber(value) % asNumber(divisor) === 0,
  starting_with: (value, start) => asText(value).startsWith(asText(start)),
  ending_with: (value, end) => asText(value).endsWith(asText(end)),
  containing: (value, part, budget) => contains(value ?? null, part ?? null, budget),
  matching: (value, pattern, budget) => matchesPattern(asText(pattern), asText(value), budget),
};
