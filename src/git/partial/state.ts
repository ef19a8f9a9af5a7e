/** What a partial copy is known to have. Whatever else it needs, it asks of its source by id. */
export interface PartialState {
  /** It was opened for a commit, a comparison or a pull request, and lists only their refs. */
  isNarrow: boolean;
  /** Commits whose ancestors are all here, though perhaps not their files. */
  walked: string[];
  /** Commits whose ancestors are all here with all their files. */
  whole: string[];
  /** By `from..to`: the commits just outside a range whose own commits are here. */
  edges: Record<string, string[]>;
  /** The ranges, as `from..to`, whose files are all here. */
  wholeRanges: string[];
  /** The packs that came from the source, and so hold nothing that was made on this device. */
  fetched: string[];
  /** Commits whose download broke off after a part of it was kept. */
  begun: string[];
  /** The bytes that downloads of whole histories have brought in. */
  broughtIn: number;
  /** Set once the automatic download has reached its limit, even if not all of it could be stored. */
  isLarge?: boolean;
}

export const NOTHING_YET: PartialState = {
  isNarrow: true,
  walked: [],
  whole: [],
  edges: {},
  wholeRanges: [],
  fetched: [],
  begun: [],
  broughtIn: 0,
};

export function union(a: readonly string[], b: readonly string[]): string[] {
  return [...new Set([...a, ...b])];
}
