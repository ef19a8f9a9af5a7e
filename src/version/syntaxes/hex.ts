import { before } from '../core/intervals.ts';
import { raise } from '../core/parts.ts';
import { admit, allOf, anyOf, type Admitted } from '../core/range.ts';
import type { Scanner } from '../core/scanner.ts';
import { dottedVersion, readDetails, readNumbers, U64 } from '../schemes/dotted.ts';
import { comparison, floor, readAlternatives, readOperator, tildeIndex } from './clauses.ts';

export function parseHex(text: string): Admitted {
  const grammar = { and: /\s+and\b/y, or: /\s+or\b/y, separators: '"and", "or"', readClause };
  return anyOf(readAlternatives(text, grammar).map(allOf));
}

function readClause(scanner: Scanner): Admitted {
  const operator = readOperator(scanner, /[<>]=?|==|!=|~>/y);
  const numbers = readNumbers(scanner, { max: U64 }, 3);
  const isTilde = operator === '~>';
  if (isTilde && numbers.length < 2)
    scanner.expected('two or three numbers with dots between them');
  if (!isTilde && numbers.length < 3) scanner.expected('three numbers with dots between them');
  const { pre } = readDetails(scanner, 3);
  const operand = dottedVersion('semver', { numbers, pre });
  const start = before(operand);
  const bounds = isTilde
    ? [{ from: start, to: floor('semver', raise(numbers, tildeIndex(operand))) }]
    : comparison(operator, start);
  const refusesPreReleases = operator.includes('>') && !pre;
  return admit(bounds, refusesPreReleases ? [] : bounds);
}
