// The one decision on what leaves the device. Every output is written from a view that it gives.
import type { Job } from '../../base/job.ts';
import { accountOf, type Account } from './account.ts';
import type { Offer, Ticks } from './offer.ts';
import type { Source } from './standing.ts';

/** One kind of output, made for what is being read: see `tutorial`, `lesson`, `branch`, `code` and `quotations`. */
export interface Way<View> {
  /** What could go into this output, and which of that is included by default. */
  offer(source: Source, job: Job): Promise<Partial<Offer>>;
  /** A view that holds what the account lets in, and nothing else. */
  view(source: Source, account: Account, job: Job, offer: Offer): Promise<View>;
}

export interface Outgoing<View> {
  view: View;
  account: Account;
}

/** What could go into an output, for the page to list beforehand. */
export async function offer(source: Source, way: Way<unknown>, job: Job): Promise<Offer> {
  const { manifest, copy } = source.repository;
  return {
    fixed: [],
    refs: [],
    files: [],
    unpushed: { refs: [], ending: '' },
    revision: '',
    defaultBranch: manifest.defaultBranch,
    hasUnlisted: copy?.isNarrow ?? false,
    ...(await way.offer(source, job)),
  };
}

export async function decide<View>(
  source: Source,
  way: Way<View>,
  ticks: Ticks,
  job: Job,
): Promise<Outgoing<View>> {
  const offered = await offer(source, way, job);
  const account = accountOf(offered, ticks);
  return { account, view: await way.view(source, account, job, offered) };
}
