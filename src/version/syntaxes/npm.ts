import { anyOf, type Admitted } from '../core/range.ts';
import type { Scanner } from '../core/scanner.ts';
import type { Version } from '../core/version.ts';
import { IDENTIFIER, readIdentifiers } from '../schemes/dotted.ts';
import { floor, readAlternatives, readOperator } from './clauses.ts';
import {
  allSeriesClauses,
  ANY_VERSION,
  readPartial,
  seriesClause,
  type SeriesClause,
} from './series-clause.ts';

const END_OF_ALTERNATIVE = /\s*(?:\|\||$)/y;

export function parseNpm(text: string): Admitted {
  const grammar = { and: /\s+/y, or: /\s*\|\|/y, separators: 'a space, "||"', readClause };
  return anyOf(readAlternatives(text, grammar).map((clauses) => allSeriesClauses(clauses.flat())));
}

function readClause(scanner: Scanner, isFirst: boolean): SeriesClause[] {
  if (scanner.sees(END_OF_ALTERNATIVE)) return [ANY_VERSION];
  const operator = readOperator(scanner, /[<>]=?|~>?|[=^]/y);
  const operand = readOperand(scanner);
  const mayStartHyphenRange = isFirst && !operator;
  if (mayStartHyphenRange && scanner.take(/\s+-\s+/y)) return finishHyphenRange(scanner, operand);
  return [seriesClause(operator, operand)];
}

/** `operand` is what came before the hyphen. */
function finishHyphenRange(scanner: Scanner, operand: Version): SeriesClause[] {
  const upper = seriesClause('<=', readOperand(scanner));
  if (!scanner.sees(END_OF_ALTERNATIVE)) scanner.fail('Only "||" may follow a hyphen range');
  const lower = seriesClause('>=', operand);
  if (operand.pre || operand.precision === 0) return [lower, upper];
  // Once pre-releases are allowed, npm starts a hyphen range at those of its first version.
  return [{ ...lower, bounds: [{ from: floor('semver', operand.numbers) }] }, upper];
}

function readOperand(scanner: Scanner): Version {
  scanner.eat('v');
  const { operand } = readPartial(scanner);
  if (operand.precision < 3 && scanner.eat('+')) readIdentifiers(scanner, IDENTIFIER);
  return operand;
}
