import { Scanner } from '../core/scanner.ts';
import type { Version } from '../core/version.ts';
import { dottedVersion, readDetails, readNumbers } from './dotted.ts';

export function parseExtended(original: string): Version {
  const scanner = new Scanner(original);
  const prefix = scanner.take(/v/y);
  const numbers = readNumbers(scanner, { max: 9999n }, 4);
  const { pre, build } = readDetails(scanner, numbers.length);
  scanner.expectEnd();
  return dottedVersion('extended', { original, prefix, numbers, pre, build });
}
