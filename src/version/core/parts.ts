import type { Part } from './version.ts';

export const isDigits = (text: string): boolean => /^\d+$/.test(text);

export const toPart = (text: string): Part => (isDigits(text) ? BigInt(text) : text);

export function splitParts(text: string, separator: string | RegExp = '.'): Part[] {
  return text === '' ? [] : text.split(separator).map(toPart);
}

/** PHP's split: at punctuation, and wherever digits meet other characters. */
export function splitWords(text: string): Part[] {
  return (text.match(/\d+|[^\d._+-]+/g) ?? []).map(toPart);
}

export function padNumbers(numbers: readonly bigint[], count: number): bigint[] {
  const padded = [...numbers];
  while (padded.length < count) padded.push(0n);
  return padded;
}

/** The first numbers of the next series: 1.2.3 raised at index 1 is 1.3. */
export function raise(numbers: readonly bigint[], index: number): bigint[] {
  return [...padNumbers(numbers.slice(0, index), index), (numbers[index] ?? 0n) + 1n];
}

export function joinSuffix(pre: string, build: string): string {
  return (pre ? `-${pre}` : '') + (build ? `+${build}` : '');
}
