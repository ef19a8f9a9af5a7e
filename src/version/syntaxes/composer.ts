import { after, before, EVERYTHING, type Cut, type Intervals } from '../core/intervals.ts';
import { raise } from '../core/parts.ts';
import { admit, allOf, anyOf, type Admitted } from '../core/range.ts';
import type { Scanner } from '../core/scanner.ts';
import type { Version } from '../core/version.ts';
import { parseComposer } from '../schemes/composer.ts';
import {
  caretIndex,
  comparison,
  composerFloor,
  floor,
  readAlternatives,
  readOperator,
  tildeIndex,
} from './clauses.ts';

const ANY = /v?[x*](?:\.[x*])*(?![^\s,|@])/iy;
const SERIES = /v?\d+(?:\.\d+){0,2}(?:\.[x*])+(?![^\s,|@])/iy;
const OPERAND = /[^\s,|@]+/y;

export function parseComposerRange(text: string): Admitted {
  const grammar = {
    and: /\s*,|\s+/y,
    or: /\s*\|\|?/y,
    separators: 'a space, ",", "||"',
    readClause,
  };
  return anyOf(readAlternatives(text, grammar).map(allOf));
}

function readClause(scanner: Scanner): Admitted {
  const clause = readUnflagged(scanner);
  if (scanner.eat('@') && !scanner.take(/dev|alpha|beta|rc|stable/iy)) {
    scanner.expected('dev, alpha, beta, RC or stable');
  }
  return clause;
}

function readUnflagged(scanner: Scanner): Admitted {
  if (scanner.take(ANY)) return admit(EVERYTHING, EVERYTHING, EVERYTHING);
  const series = scanner.take(SERIES).match(/\d+/g)?.map(BigInt);
  if (series) {
    const to = floor('composer', raise(series, series.length - 1));
    return admit([{ from: floor('composer', series), to }]);
  }

  const operator = readOperator(scanner, /<>|!=|[<>=]=?|[~^]/y);
  if (operator === '^' || operator === '~') {
    const operand = readNumbered(scanner);
    const fixed = operator === '^' ? caretIndex(operand) : tildeIndex(operand);
    return admit([
      { from: startOf(operand), to: floor('composer', raise(operand.numbers, fixed)) },
    ]);
  }
  if (!operator && scanner.sees(/[^\s,|@]+ +- /y)) return admit(readHyphenRange(scanner));
  return admittedBy(operator, scanner.delegate(OPERAND, 'a version', parseComposer));
}

function admittedBy(operator: string, operand: Version): Admitted {
  const excludes = operator === '!=' || operator === '<>';
  // Numbers and branches never meet, so only an exclusion of one kind admits any of the other.
  const otherKind = excludes ? EVERYTHING : [];
  if (operand.branch) {
    const isOrdering = !excludes && /[<>]/.test(operator);
    return admit(otherKind, otherKind, isOrdering ? [] : comparison(operator, before(operand)));
  }
  const start = operator === '>=' || operator === '<' ? startOf(operand) : before(operand);
  const bounds = comparison(operator, start);
  return admit(bounds, bounds, otherKind);
}

function readHyphenRange(scanner: Scanner): Intervals {
  const from = startOf(readNumbered(scanner));
  scanner.take(/ +- +/y);
  const last = readNumbered(scanner);
  const isSeries = last.precision < 3 && !hasOwnSuffix(last);
  const to = isSeries ? floor('composer', raise(last.numbers, last.precision - 1)) : after(last);
  return [{ from, to }];
}

function readNumbered(scanner: Scanner): Version {
  if (!scanner.sees(/v?\d/iy)) scanner.expected('a number');
  return scanner.delegate(OPERAND, 'a version', parseComposer);
}

/** `-stable` counts, though the canonical form drops it. */
function hasOwnSuffix({ suffix, original }: Version): boolean {
  return suffix !== '' || /^[^+]*stable/i.test(original);
}

function startOf(operand: Version): Cut {
  return hasOwnSuffix(operand) ? before(operand) : composerFloor(operand.numbers);
}
