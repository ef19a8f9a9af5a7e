import { before, intersect } from '../core/intervals.ts';
import { raise } from '../core/parts.ts';
import { admit, allOf, anyOf, type Admitted } from '../core/range.ts';
import type { Scanner } from '../core/scanner.ts';
import { parseGo } from '../schemes/go.ts';
import {
  comparison,
  floor,
  readAlternatives,
  readOperator,
  siblings,
  tildeIndex,
} from './clauses.ts';

export function parseGoRange(text: string): Admitted {
  const grammar = { and: /\s*,/y, or: /\s*\|\|/y, separators: '",", "||"', readClause };
  return anyOf(readAlternatives(text, grammar).map(allOf));
}

function readClause(scanner: Scanner): Admitted {
  const operator = readOperator(scanner, /[<>]=?|!?=|~>/y);
  const operand = scanner.delegate(/[^\s,|]+/y, 'a version', parseGo);
  const start = before(operand);
  if (operator !== '~>') {
    const bounds = comparison(operator, start);
    const isOrdering = /[<>]/.test(operator);
    if (!isOrdering) return admit(bounds);
    return admit(bounds, intersect([bounds, siblings(operand)]));
  }
  if (operand.pre) return admit(intersect([[{ from: start }], siblings(operand)]));
  const end = floor('go', raise(operand.numbers, tildeIndex(operand)));
  return admit([{ from: start, to: end }], []);
}
