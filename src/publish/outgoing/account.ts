// What goes in and what stays out, as data and in words.
import { count, listFirst } from '../../base/words.ts';
import { describeRefs } from '../../git/describe-refs.ts';
import { ticked, unticked, type Offer, type OfferedRef, type Ticks } from './offer.ts';
import type { RefStanding } from './standing.ts';

const MOST_NAMED = 12;

/** An offer, with the user's ticks applied. */
export interface Account {
  refsIn: Offer['fixed'];
  refsOut: OfferedRef[];
  /** Those of `refsIn` that are optional and not pushed, which a long list could hide. */
  unpushedIn: OfferedRef[];
  /** Paths of files beside a course's lessons. */
  filesIn: string[];
  filesOut: string[];
  unpushed: Offer['unpushed'];
  /** For quotations, which are judged as they are met. */
  ticks: Ticks;
}

export function accountOf({ fixed, refs, files, unpushed }: Offer, ticks: Ticks): Account {
  const chosen = ticked(refs, ticks);
  return {
    refsIn: [...fixed, ...chosen],
    refsOut: unticked(refs, ticks),
    unpushedIn: chosen.filter(({ isPushed }) => !isPushed),
    filesIn: ticked(files, ticks).map(({ name }) => name),
    filesOut: unticked(files, ticks).map(({ name }) => name),
    unpushed,
    ticks,
  };
}

/** The end of a sentence that names them, and any doubt about them. */
export function describeUnpushed(refs: readonly RefStanding[]): string {
  const sentences = [`${describeRefs(refs)}.`];
  if (refs.some(({ isUnsure }) => isUnsure))
    sentences.push(
      'Git does not record which tags were pushed, so an imported one counts as not pushed.',
    );
  if (refs.some(({ isElsewhere }) => isElsewhere))
    sentences.push('A push to another remote does not count, since that may be a private one.');
  return sentences.join(' ');
}

/** As the end of a sentence. Empty where there is nothing to say. */
export function describeUnpushedWork({ refs, ending }: Offer['unpushed']): string {
  if (!ending) return refs.length > 0 ? describeUnpushed(refs) : '';
  const commits = `the commits up to ${ending}`;
  return refs.length > 0 ? `${commits}, and ${describeUnpushed(refs)}` : `${commits}.`;
}

/** The sentences that follow one which says what went into a bundle. */
export function describeRest(account: Account): string[] {
  const { unpushedIn } = account;
  if (unpushedIn.length === 0) return describeLeftOut(account);
  return [`Not pushed, and included: ${describeUnpushed(unpushedIn)}`, ...describeLeftOut(account)];
}

export function describeLeftOut({ refsOut, filesOut }: Account): string[] {
  const sentences: string[] = [];
  if (refsOut.length > 0) sentences.push(`Left out: ${describeRefs(refsOut)}.`);
  if (filesOut.length > 0) {
    const files = count(filesOut.length, 'file');
    sentences.push(`Left out: ${files} beside the lessons (${listFirst(MOST_NAMED, filesOut)}).`);
  }
  return sentences;
}
