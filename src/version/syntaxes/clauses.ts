import { after, before, type Cut, type Intervals } from '../core/intervals.ts';
import { padNumbers } from '../core/parts.ts';
import { Scanner } from '../core/scanner.ts';
import type { Scheme, Version } from '../core/version.ts';
import { composerVersion } from '../schemes/composer.ts';
import { dottedVersion } from '../schemes/dotted.ts';

interface Grammar<Clause> {
  /** Separators, with the space before them. */
  and: RegExp;
  or?: RegExp;
  /** How to name the separators in an error. */
  separators: string;
  readClause: (scanner: Scanner, isFirst: boolean) => Clause;
}

/** A range as its alternatives, each a list of clauses that must all hold. */
export function readAlternatives<Clause>(text: string, grammar: Grammar<Clause>): Clause[][] {
  const scanner = new Scanner(text);
  const alternatives: Clause[][] = [];
  let clauses: Clause[] = [];
  for (;;) {
    scanner.skipSpace();
    clauses.push(grammar.readClause(scanner, clauses.length === 0));
    if (scanner.sees(/[ \t-\r]*$/y)) return [...alternatives, clauses];
    if (grammar.or && scanner.take(grammar.or)) {
      alternatives.push(clauses);
      clauses = [];
    } else if (!scanner.take(grammar.and)) {
      scanner.skipSpace();
      scanner.expected(`${grammar.separators} or the end`);
    }
  }
}

export function readOperator(scanner: Scanner, operators: RegExp): string {
  const operator = scanner.take(operators);
  scanner.skipSpace();
  return operator;
}

/** What a comparison admits. The operand covers `start` to `end`: one version, or a whole series. */
export function comparison(operator: string, start: Cut, end = after(start.version)): Intervals {
  switch (operator) {
    case '>':
      return [{ from: end }];
    case '>=':
      return [{ from: start }];
    case '<':
      return [{ to: start }];
    case '<=':
      return [{ to: end }];
    case '!=':
    case '<>':
      return [{ to: start }, { from: end }];
    default:
      return [{ from: start, to: end }];
  }
}

/** The cut before a release and all of its pre-releases. */
export function floor(scheme: Scheme, numbers: readonly bigint[]): Cut {
  if (scheme === 'composer') return composerFloor(padNumbers(numbers, 4));
  const plain = dottedVersion(scheme, { numbers });
  return { ...before(dottedVersion(scheme, { numbers, pre: '0' })), plain };
}

/** Takes the numbers as they are, since Composer does not pad a date. */
export function composerFloor(numbers: readonly bigint[]): Cut {
  return { ...before(composerVersion(numbers, '-dev')), plain: composerVersion(numbers, '') };
}

/** The pre-releases that an operand lets in by being one: those with the same numbers. */
export function siblings({ scheme, numbers, pre }: Version): Intervals {
  if (!pre) return [];
  return [{ from: floor(scheme, numbers), to: before(dottedVersion(scheme, { numbers })) }];
}

/** The last number that `~>`, or Composer's `~`, holds fixed: the one before the last given. */
export function tildeIndex({ precision }: Version): number {
  return Math.max(precision - 2, 0);
}

/** The number that `^` holds fixed: the first of three that is not zero, or else the last given. */
export function caretIndex({ numbers, precision }: Version): number {
  const given = numbers.slice(0, Math.min(precision, 3));
  const index = given.findIndex((number) => number !== 0n);
  return index === -1 ? given.length - 1 : index;
}
