import { fromBinaryString } from '../../base/bytes.ts';
import { disputesIn, lineEndingOf, type Dispute, type Region } from '../../diff/merge-text.ts';
import { mergeWords } from '../../diff/merge-words.ts';

/** `ours` is what the earlier steps leave, and `theirs` what the step in conflict wants. */
export type Choice = 'ours' | 'theirs' | 'both' | 'theirs-first' | 'words';

/** Null where the words cannot be merged. */
export function settleDispute(dispute: Dispute, choice: Choice, ending: string): string | null {
  const { ours, theirs } = dispute;
  switch (choice) {
    case 'both':
      return theirs ? wholeLines(ours, ending) + theirs : ours;
    case 'theirs-first':
      return ours ? wholeLines(theirs, ending) + ours : theirs;
    case 'words':
      return mergeWords(dispute);
    default:
      return dispute[choice];
  }
}

/** A file with each dispute replaced by its answer; null if one of them has none. */
export function settleEach(
  regions: readonly Region[],
  answerTo: (dispute: Dispute, ending: string) => string | null,
): Uint8Array | null {
  const ending = endingOf(regions);
  const parts = regions.map((region) =>
    typeof region === 'string' ? region : answerTo(region, ending),
  );
  return parts.includes(null) ? null : fromBinaryString(parts.join(''));
}

export function settle(regions: readonly Region[], choice: Choice): Uint8Array | null {
  return settleEach(regions, (dispute, ending) => settleDispute(dispute, choice, ending));
}

/**
 * A file for the author to finish. Where only some disputes can be merged by words, those are, since
 * no choice for the whole file offers that.
 */
export function marked(regions: readonly Region[]): Uint8Array {
  const mergesWhole = disputesIn(regions).every((dispute) => mergeWords(dispute) !== null);
  const ending = endingOf(regions);
  const parts = regions.map((region) => {
    if (typeof region === 'string') return region;
    const merged = mergesWhole ? null : mergeWords(region);
    return merged ?? withMarkers(region, ending);
  });
  return fromBinaryString(parts.join(''));
}

/** A file with every line of both sides, from which its encoding and line endings can be told. */
export function withBothSides(regions: readonly Region[]): Uint8Array {
  return settle(regions, 'both') ?? new Uint8Array();
}

function withMarkers({ ours, theirs }: Dispute, ending: string): string {
  const parts = [
    '<<<<<<< from the earlier steps',
    ours,
    '=======',
    theirs,
    '>>>>>>> from this step',
  ];
  return parts.map((part) => wholeLines(part, ending)).join('');
}

function wholeLines(text: string, ending: string): string {
  return text && !text.endsWith('\n') ? text + ending : text;
}

function endingOf(regions: readonly Region[]): string {
  return lineEndingOf(
    regions.map((region) => (typeof region === 'string' ? region : region.ours + region.theirs)),
  );
}
