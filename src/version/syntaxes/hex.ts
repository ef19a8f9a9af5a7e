import { before } from '../core/intervals.ts';
import { raise } from '../core/parts.ts';
import { admit, allOf, anyOf, type Admitted } from '../core/range.ts';
import type { Scanner } from '../core/scanner.ts';
import { dottedVersion, readDetails, readNumbers, U64 } from '../schemes/dotted.ts';
import { comparison, floor, readAlternatives, readOperator } from './clauses.ts';

export function parseHex(text: string): Admitted {
  const grammar = { and: /\s+and\b/y, or: /\s+or\b/y, separators: '"and", "or"', readClause };
  return anyOf(readAlternatives(text, grammar).map(allOf));
}

function readClause(scanner: Scanner): Admitted {
  const operator = readOperator(scanner, /[<>]=?|==|!=|~>/y);
  const numbers = readNumbers(scanner, { max: U64 }, 3);
  if (numbers.length < (operator === '~>' ? 2 : 3)) {
    scanner.expected(
      `${operator === '~>' ? 'two or three' : 'three'} numbers with dots between them`,
    );
  }
  const { pre } = readDetails(scanner, 3);
  const start = before(dottedVersion('semver', { numbers, pre }));
  const bounds =
    operator === '~>'
      ? [{ from: start, to: floor('semver', raise(numbers, numbers.length - 2)) }]
      : comparison(operator, start);
  return admit(bounds, operator.includes('>') && !pre ? [] : bounds);
}
