import { splitWords } from '../core/parts.ts';
import { Scanner } from '../core/scanner.ts';
import { Version } from '../core/version.ts';

export function parsePhp(original: string): Version {
  const scanner = new Scanner(original);
  if (scanner.done) scanner.expected('a version');
  const prefix = scanner.take(/\D*/y);
  const numbers = splitWords(scanner.take(/\d+(?:[._+-]\d+)*/y)).map(BigInt);
  const suffix = original.slice(scanner.at);
  const words = suffix.replace(/^[._+-]+/, '');
  return new Version({
    scheme: 'php',
    original,
    canonical: original,
    numbers,
    prefix,
    suffix,
    // Every word but a patch level sorts below the bare numbers.
    pre: words.startsWith('p') ? '' : words,
    parts: splitWords(original),
  });
}
