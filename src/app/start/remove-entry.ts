// Remove: an entry of the library, with all that is kept for it.
import { forgetEncodings } from '../../library/page/chosen-encodings.ts';
import { forgetKeptBack } from '../../library/page/kept-back.ts';
import { deleteOldWork, hasOldWork, type Holder } from '../../library/page/migrate-work.ts';
import { migrate } from '../../library/page/migrate.ts';
import { writePlace } from '../../library/page/places.ts';
import { forgetSpots } from '../../library/page/spots.ts';
import { listRecords, tutorialOf, type LibraryRecord } from '../../library/records.ts';
import { countWork, deleteWork } from '../../library/tutorial-work.ts';
import { engine } from '../engine-client/engine-client.ts';
import type { Ask } from '../engine-client/task.svelte.ts';
import { removePackages } from '../result/packages/package-store.ts';
import { lastRead } from '../routing/places.ts';
import { forgetSignIn, signIns } from '../sign-in/sign-ins.ts';

/** What goes with an entry, since no other entry shares it. */
export interface GoesAlong {
  /** Numbers of steps. */
  written: number;
  ticked: number;
  /** The origin of a sign-in. */
  signInAt: string | null;
}

const hostOf = ({ url }: LibraryRecord): string => (url ? new URL(url).origin : '');

async function soleUses(
  record: LibraryRecord,
): Promise<{ holder: Holder | null; signInAt: string | null }> {
  const others = (await listRecords()).filter(({ id }) => id !== record.id);
  const tutorial = tutorialOf(record);
  const host = hostOf(record);
  const isShared = others.some((other) => tutorialOf(other) === tutorial);
  const isLastUser = !others.some((other) => hostOf(other) === host);
  return {
    holder: isShared ? null : { tutorial, entry: record.id },
    signInAt: isLastUser && Object.hasOwn(signIns(), host) ? host : null,
  };
}

export async function goesAlong(record: LibraryRecord, ask: Ask): Promise<GoesAlong> {
  const { holder, signInAt } = await soleUses(record);
  if (!holder) return { written: 0, ticked: 0, signInAt };
  if (await hasOldWork()) {
    const entries = (await listRecords()).map(lastRead);
    await ask((port) => engine().noteSteps(entries, port));
  }
  await migrate(holder);
  return { ...(await countWork(holder.tutorial)), signInAt };
}

/** The entry itself goes last, so that a Remove that is interrupted can be done again. */
export async function removeEntry(record: LibraryRecord): Promise<void> {
  const { id } = record;
  const { holder, signInAt } = await soleUses(record);
  if (holder) {
    await deleteOldWork(holder);
    await deleteWork(holder.tutorial);
    forgetSpots(holder.tutorial);
  }
  forgetKeptBack(id);
  forgetEncodings(id);
  await engine().remove(id);
  writePlace(id, undefined);
  if (signInAt) forgetSignIn(signInAt);
  if ((await listRecords()).length > 0) return;
  // Packages belong to no one entry.
  await removePackages();
}
