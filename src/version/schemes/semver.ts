import { Scanner } from '../core/scanner.ts';
import type { Version } from '../core/version.ts';
import { dottedVersion, readDetails, readNumbers, U64 } from './dotted.ts';
import { parsePlain } from './plain.ts';

export function parseSemver(original: string): Version {
  const plain = parsePlain(original, 'semver');
  if (plain) return plain;
  const scanner = new Scanner(original);
  const numbers = readNumbers(scanner, { max: U64 }, 3);
  if (numbers.length < 3) scanner.expected('three numbers with dots between them');
  const { pre, build } = readDetails(scanner, 3);
  scanner.expectEnd();
  return dottedVersion('semver', { original, numbers, pre, build });
}
