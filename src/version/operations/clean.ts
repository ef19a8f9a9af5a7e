import { compareValues, compareVersions, type Sign } from '../core/order.ts';
import { joinSuffix } from '../core/parts.ts';
import { checkLength } from '../core/scanner.ts';
import { attempt, VersionError } from '../core/version-error.ts';
import { parseSemver } from '../schemes/semver.ts';

/** Tidies a text towards strict SemVer. It may still not parse. */
export function clean(text: string): string {
  checkLength(text);
  const [, core = '', pre = '', build = ''] =
    /^v?([^+-]*)(?:-([^+]*))?(?:\+(.*))?$/s.exec(text.trim()) ?? [];
  if (core === '') return text.trim();
  const numbers = core.split('.').map((number) => number || '0');
  while (numbers.length < 3) numbers.push('0');
  const tidy = (identifiers: string): string => identifiers.split('.').filter(Boolean).join('.');
  return numbers.join('.') + joinSuffix(tidy(pre), tidy(build));
}

/** In SemVer order after cleaning, or as plain text when either is still invalid. */
export function compareTexts(a: string, b: string): Sign {
  // Outside the attempt, so that a text which is too long is still refused.
  const cleanA = clean(a);
  const cleanB = clean(b);
  const sign = attempt(() => compareVersions(parseSemver(cleanA), parseSemver(cleanB)));
  return sign instanceof VersionError ? compareValues(a, b) : sign;
}
