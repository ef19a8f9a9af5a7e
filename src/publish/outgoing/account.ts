// What goes in and what stays out, as data and in words.
import { firstFew, sentences } from '../../base/words.ts';
import { refsMessage } from '../../git/describe-refs.ts';
import { message, type Message, type Words } from '../../messages/messages.ts';
import { ticked, unticked, type Offer, type OfferedRef, type Ticks } from './offer.ts';
import type { RefStanding } from './standing.ts';

const MOST_NAMED = 12;

/** What goes into an output and what stays out: an offer, with the user's checkboxes applied. */
export interface Account {
  refsIn: Offer['fixed'];
  refsOut: OfferedRef[];
  /** Those of `refsIn` that are optional and not pushed, which a long list could hide. */
  unpushedIn: OfferedRef[];
  /** Paths of files beside a course's lessons. */
  filesIn: string[];
  filesOut: string[];
  unpushed: Offer['unpushed'];
  /** The user's choices, kept because each quotation is decided later, when it is met. */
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

/** Names unpushed refs, to end a sentence, and explains any that the user may believe to be pushed. */
export function describeUnpushed(refs: readonly RefStanding[]): Words {
  const said = [message('{refs}.', { refs: refsMessage(refs) })];
  if (refs.some(({ isUnsure }) => isUnsure))
    said.push(
      message(
        'Git does not record which tags were pushed, so an imported one counts as not pushed.',
      ),
    );
  if (refs.some(({ isElsewhere }) => isElsewhere))
    said.push(message('A push to another remote does not count, since that may be a private one.'));
  return sentences(said);
}

/** As the end of a sentence. Empty where there is nothing to say. */
export function describeUnpushedWork({ refs, ending }: Offer['unpushed']): Words {
  if (!ending) return refs.length > 0 ? describeUnpushed(refs) : '';
  if (refs.length === 0) return message('the commits up to {ending}.', { ending });
  return message('the commits up to {ending}, and {refs}', {
    ending,
    refs: describeUnpushed(refs),
  });
}

/** The sentences that follow one which says what went into a bundle. */
export function describeRest(account: Account): Message[] {
  const { unpushedIn } = account;
  if (unpushedIn.length === 0) return describeLeftOut(account);
  return [
    message('Not pushed, and included: {refs}', { refs: describeUnpushed(unpushedIn) }),
    ...describeLeftOut(account),
  ];
}

export function describeLeftOut({ refsOut, filesOut }: Account): Message[] {
  const said: Message[] = [];
  if (refsOut.length > 0) said.push(message('Left out: {refs}.', { refs: refsMessage(refsOut) }));
  if (filesOut.length > 0) {
    const names = firstFew(MOST_NAMED, filesOut);
    said.push(
      message('Left out: {n, plural, one {# file} other {# files}} beside the lessons ({names}).', {
        n: filesOut.length,
        names,
      }),
    );
  }
  return said;
}
