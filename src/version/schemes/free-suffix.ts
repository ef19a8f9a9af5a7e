const PRE_WORD = /^[._-]?((?:alpha|beta|rc|dev|pre|snapshot|canary|nightly|next|[ab]\d)[^+]*)/i;

/**
 * The pre-release in a suffix that may be any text. Only a known word counts: `-rc1` marks a
 * pre-release, while `-gke.300` and `-2` mark a vendor's build and a second release of the day.
 */
export function preInFreeSuffix(suffix: string): string {
  return PRE_WORD.exec(suffix)?.[1] ?? '';
}
