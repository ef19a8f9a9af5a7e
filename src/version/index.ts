export { compareVersions } from './core/order.ts';
export { SYNTAXES, type Range, type Syntax } from './core/range.ts';
export { VersionError } from './core/version-error.ts';
export { SCHEMES, Version, type Level, type Scheme } from './core/version.ts';
export { bump } from './operations/bump.ts';
export { clean, compareTexts } from './operations/clean.ts';
export {
  areCompatible,
  canReplace,
  equalNumbers,
  equalsOrNewer,
} from './operations/compatibility.ts';
export { toStrictSemver } from './operations/convert.ts';
export { describeRange } from './operations/describe-range.ts';
export {
  addOffsets,
  dropBuild,
  dropPre,
  normalise,
  withBuild,
  withCore,
  withPre,
  withV,
} from './operations/edit.ts';
export { matches, type MatchOptions } from './operations/matches.ts';
export {
  checkMatrix,
  negotiate,
  type Matrix,
  type MatrixEntry,
  type Verdict,
} from './operations/matrix.ts';
export { printRange } from './operations/print-range.ts';
export { andRanges, compactRange, orRanges } from './operations/range-algebra.ts';
export { series } from './operations/series.ts';
export { shortForm } from './operations/short-form.ts';
export { compareWithBuild, sortVersions } from './operations/sort.ts';
export { sortableKey } from './operations/sortable-key.ts';
export {
  compareStability,
  isPreRelease,
  isStable,
  preKind,
  stability,
  type Stability,
} from './operations/stability.ts';
export type { CalendarLevel } from './schemes/calver-format.ts';
export { parsePartial } from './schemes/lenient.ts';
export { parseVersion, type ParseOptions } from './schemes/parse-version.ts';
export { parseRange } from './syntaxes/parse-range.ts';
