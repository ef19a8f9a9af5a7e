// --include and --exclude stand for the app's tick boxes. `publish/outgoing` decides the rest.
import type { Job } from '../base/job.ts';
import { listFirst } from '../base/words.ts';
import { quotable } from '../engine/needed.ts';
import { say } from '../messages/messages.ts';
import {
  describeLeftOut,
  describeUnpushedWork,
  type Account,
} from '../publish/outgoing/account.ts';
import { decide, offer } from '../publish/outgoing/decide.ts';
import { keyOf, unticked, type Offered, type Ticks } from '../publish/outgoing/offer.ts';
import { offerQuotations } from '../publish/outgoing/text-quotations.ts';
import { asTutorial } from '../publish/outgoing/tutorial.ts';
import type { TutorialView } from '../publish/outgoing/view.ts';
import { TEXTS } from './arguments.ts';
import { Failure } from './failure.ts';
import type { Tutorial } from './open-tutorial.ts';
import { warn } from './terminal.ts';

export const TICK_OPTIONS = { include: TEXTS, exclude: TEXTS };
export type TickValues = Partial<Record<keyof typeof TICK_OPTIONS, string[]>>;

export const TICK_HELP = `  --include NAME     Publishes a file, quotation, branch or tag that is left out by default.
  --exclude NAME     Keeps one back. Both can be repeated, and NAME can have * and ** in it.`;

const MOST_NAMED = 12;
const HOW_TO_INCLUDE = 'To publish one, add --include NAME.';

export async function ticksFor(
  offered: readonly Offered[],
  { include = [], exclude = [] }: TickValues,
): Promise<Ticks> {
  const ticks: Ticks = {};
  for (const pattern of include)
    for (const item of await matching(offered, pattern)) ticks[keyOf(item)] = true;
  for (const pattern of exclude)
    for (const item of await matching(offered, pattern)) ticks[keyOf(item)] = false;
  return ticks;
}

/** A name that matches nothing is refused, since what it was meant to keep back would go out. */
async function matching(offered: readonly Offered[], pattern: string): Promise<Offered[]> {
  const { minimatch } = await import('minimatch');
  // The remote's branch is offered beside a local one that differs from it.
  const namesOf = ({ kind, name }: Offered): string[] =>
    kind === 'branch' ? [name, name.replace(/^origin\//, '')] : [name];
  const isMatch = (name: string): boolean =>
    name === pattern || minimatch(name, pattern, { dot: true });
  const found = offered.filter((item) => namesOf(item).some(isMatch));
  if (found.length > 0) return found;
  const names = listFirst(
    MOST_NAMED,
    offered.map(({ name }) => name),
  );
  throw new Failure(
    `“${pattern}” is nothing that can be included or excluded.`,
    names
      ? `The choices are: ${names}.`
      : 'Only the steps go out here. Choose them with --from and --to.',
  );
}

/** What to do about the branches, tags and files that an account leaves out. Empty if there are none. */
export function adviceOn({ refsOut, filesOut }: Account): string {
  if (refsOut.length + filesOut.length === 0) return '';
  if (!refsOut.some(({ isUnsure }) => isUnsure)) return HOW_TO_INCLUDE;
  return `A tag counts as pushed once "git fetch --tags" has seen it. ${HOW_TO_INCLUDE}`;
}

/** All that a site or an EPUB may be made from. It warns of what is kept back, and of what is not pushed. */
export async function tutorialView(
  { entry, selected }: Tutorial,
  values: TickValues,
  job: Job,
): Promise<TutorialView> {
  const way = asTutorial(selected, quotable(entry, job));
  const quotations = await offerQuotations(entry, selected, job);
  const isChoosing = values.include ?? values.exclude;
  const files = isChoosing ? (await offer(entry, way, job)).files : [];
  const ticks = await ticksFor([...files, ...quotations], values);
  const { view, account } = await decide(entry, way, ticks, job);

  const unpushed = say(describeUnpushedWork(account.unpushed));
  if (unpushed) warn(`It holds work that is not pushed: ${unpushed}`);
  const leftOut = describeLeftOut(account).map(say);
  const unquoted = unticked(quotations, ticks).map(({ name }) => name);
  if (unquoted.length > 0)
    leftOut.push(`Left out: the quotations of ${listFirst(MOST_NAMED, unquoted)}.`);
  if (leftOut.length > 0) warn([...leftOut, HOW_TO_INCLUDE].join(' '));
  return view;
}
