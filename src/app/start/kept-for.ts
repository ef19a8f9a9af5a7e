// All that is kept for a repository outside its own files, and its removal.
import { forgetEncodings } from '../../library/page/chosen-encodings.ts';
import { forgetKeptBack } from '../../library/page/kept-back.ts';
import { listRecords, type LibraryRecord } from '../../library/records.ts';
import { deleteWork, stepsWithWork } from '../../library/work.ts';
import { engine } from '../engine-client/engine-client.ts';
import { ticks } from '../reader/ticks.svelte.ts';
import { removePackages } from '../result/packages/package-store.ts';
import { forgetPlace } from '../routing/places.ts';
import { forgetSignIn, signIns } from '../sign-in/sign-ins.ts';

/** What no other repository on the device shares. */
export interface Kept {
  /** The ids of steps. */
  ticked: string[];
  worked: string[];
  /** The origin whose sign-in only this repository uses. */
  signInAt: string | null;
}

const originOf = ({ url }: LibraryRecord): string => (url ? new URL(url).origin : '');

export async function keptFor(record: LibraryRecord): Promise<Kept> {
  const ticked = Object.keys(ticks.ticked).filter((id) => ticks.ticked[id]);
  const worked = await stepsWithWork();
  const own = new Set(await engine().stepsOnlyIn(record.id, [...ticked, ...worked]));
  const isOwn = (step: string): boolean => own.has(step);
  const origin = originOf(record);
  const others = (await listRecords()).filter(({ id }) => id !== record.id);
  const isLastUser = !others.some((other) => originOf(other) === origin);
  return {
    ticked: ticked.filter(isOwn),
    worked: worked.filter(isOwn),
    signInAt: isLastUser && Object.hasOwn(signIns(), origin) ? origin : null,
  };
}

/** The repository goes last, since it is what tells whose the rest is. */
export async function removeWithAllKept(record: LibraryRecord): Promise<void> {
  const { id } = record;
  const kept = await keptFor(record);
  await deleteWork(kept.worked);
  ticks.clear(kept.ticked);
  forgetKeptBack(id);
  forgetEncodings(id);
  await engine().remove(id);
  forgetPlace(id);
  if (kept.signInAt) forgetSignIn(kept.signInAt);
  if ((await listRecords()).length > 0) return;
  // Packages belong to no one repository.
  await removePackages();
}
