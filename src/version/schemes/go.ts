import { Scanner } from '../core/scanner.ts';
import type { Version } from '../core/version.ts';
import { dottedVersion, I63, readIdentifiers, readNumbers } from './dotted.ts';

const IDENTIFIER = /[0-9A-Za-z~-]+/y;

export function parseGo(original: string): Version {
  const scanner = new Scanner(original);
  const prefix = scanner.take(/v/y);
  const numbers = readNumbers(scanner, { max: I63, leadingZeros: true });
  const hasPre = scanner.eat('-') || scanner.sees(/[A-Za-z]/y);
  const pre = hasPre ? readIdentifiers(scanner, IDENTIFIER) : '';
  const build = scanner.eat('+') ? readIdentifiers(scanner, IDENTIFIER) : '';
  scanner.expectEnd();
  return dottedVersion('go', { original, prefix, numbers, pre, build });
}
