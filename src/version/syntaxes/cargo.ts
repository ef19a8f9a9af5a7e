import type { Admitted } from '../core/range.ts';
import type { Scanner } from '../core/scanner.ts';
import { readAlternatives, readOperator } from './clauses.ts';
import {
  allSeriesClauses,
  ANY_VERSION,
  readPartial,
  seriesClause,
  type SeriesClause,
} from './series-clause.ts';

export function parseCargo(text: string): Admitted {
  if (/^[*xX]$/.test(text.trim())) return allSeriesClauses([ANY_VERSION]);
  return allSeriesClauses(
    readAlternatives(text, { and: /\s*,/y, separators: '","', readClause }).flat(),
  );
}

function readClause(scanner: Scanner): SeriesClause {
  const operator = readOperator(scanner, /[<>]=?|[=~^]/y);
  if (scanner.sees(/[*xX]/y)) scanner.fail('A wildcard for every version must stand alone');
  const { operand, hasWildcard } = readPartial(scanner);
  const implied = hasWildcard ? '=' : '^';
  return seriesClause(operator || implied, operand);
}
