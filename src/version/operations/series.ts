import { padNumbers } from '../core/parts.ts';
import { LEVELS, type Version } from '../core/version.ts';
import type { CalendarLevel } from '../schemes/calver-format.ts';
import { tokenSpans } from '../schemes/calver.ts';

/** The name of the group that a version belongs to: `1`, `1.2` or `Rel-2025-07`. */
export function series(version: Version, level: CalendarLevel): string {
  const { scheme, numbers, canonical } = version;
  if (scheme === 'calver') return canonical.slice(0, tokenSpans(version)[level]?.[1]);
  if (level === 'modifier' || numbers.length === 0) return canonical;
  const count = LEVELS.indexOf(level) + 1;
  return padNumbers(numbers, count).slice(0, count).join('.');
}
