import { Scanner } from '../core/scanner.ts';
import { Version } from '../core/version.ts';
import { I63, readNumbers } from './dotted.ts';
import { preInFreeSuffix } from './free-suffix.ts';

export function parsePrecision(original: string): Version {
  const scanner = new Scanner(original);
  const prefix = scanner.take(/v/y);
  const numbers = readNumbers(scanner, { max: I63, leadingZeros: true }, 3);
  const suffix = scanner.take(/[-+].*/sy);
  scanner.expectEnd();
  return new Version({
    scheme: 'precision',
    original,
    canonical: numbers.join('.'),
    numbers,
    prefix,
    suffix,
    pre: preInFreeSuffix(suffix),
    build: /\+(.*)/s.exec(suffix)?.[1],
  });
}
