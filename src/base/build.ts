declare const TREERING_BUILD: string;

/** A digest of the sources, put in by the build. */
export const BUILD = TREERING_BUILD;

/** One of the app's files as this very build has it, also once a newer one is installed. */
export function ownFile(path: string): string {
  return `${path}?build=${BUILD}`;
}
