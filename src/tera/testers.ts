import type { Budget } from './budget.ts';
import { matchesPattern } from './pattern.ts';
import { asNumber, asText, contains, isList, isTable, type Value } from './values.ts';

interface Tester {
  argumentCount: 0 | 1;
  passes: (value: Value | undefined, argument: Value | undefined, budget: Budget) => boolean;
}

const plain = (passes: Tester['passes']): Tester => ({ argumentCount: 0, passes });
const withArgument = (passes: Tester['passes']): Tester => ({ argumentCount: 1, passes });

/** What may follow `is`. */
export const TESTERS: Record<string, Tester> = {
  defined: plain((value) => value !== undefined),
  undefined: plain((value) => value === undefined),
  string: plain((value) => typeof value === 'string'),
  number: plain((value) => typeof value === 'number'),
  iterable: plain((value) => isList(value) || isTable(value)),
  object: plain(isTable),
  odd: plain((value) => asNumber(value) % 2 !== 0),
  even: plain((value) => asNumber(value) % 2 === 0),
  divisibleby: withArgument((value, divisor) => asNumber(value) % asNumber(divisor) === 0),
  starting_with: withArgument((value, start) => asText(value).startsWith(asText(start))),
  ending_with: withArgument((value, end) => asText(value).endsWith(asText(end))),
  containing: withArgument((value, part, budget) => contains(value ?? null, part ?? null, budget)),
  matching: withArgument((value, pattern, budget) =>
    matchesPattern(asText(pattern), asText(value), budget),
  ),
};
