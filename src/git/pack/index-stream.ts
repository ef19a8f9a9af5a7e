import { TreeringError } from '../../base/errors.ts';
import type { Job, Progress } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';
import { ArrivingPack, type Chunks } from './arriving-pack.ts';
import type { IndexedPack } from './index-file.ts';
import { cutPiece, wholePack } from './piece.ts';
import { Unpacker, type FindBase, type OnCommit } from './unpacker.ts';

/** Hashing a pack and storing it each make a copy of it, so this sets how much memory they take. */
const PIECE_SIZE = 2 * 1024 * 1024;
const ENTRIES_IN_A_STEP = 16;

interface Options {
  /** Set where nothing is being downloaded, for the progress that is shown. */
  isLocal?: boolean;
  pieceSize?: number;
  onCommit?: OnCommit;
}

/**
 * Checks and indexes a pack as it arrives, in pieces that are packs themselves and may build on
 * those before. `findBase` has to know each piece before the next is asked for, and whatever a thin
 * pack builds on. When the pack breaks off, the objects that had arrived come before the error.
 */
export async function* indexStream(
  chunks: Chunks,
  job: Job,
  findBase: FindBase,
  { isLocal = false, pieceSize = PIECE_SIZE, onCommit }: Options = {},
): AsyncGenerator<IndexedPack> {
  const pack = new ArrivingPack(chunks);
  const unpacker = new Unpacker(pack, findBase, job, onCommit);
  const { table } = unpacker;
  try {
    const total = await pack.readCount();
    const progress = (done: number): Progress =>
      isLocal
        ? { phase: message('Unpacking'), done, total }
        : { phase: message('Downloading'), done: pack.end, unit: 'bytes' };
    for (let done = 0; done < total; done++) {
      if (unpacker.offset - pack.start >= pieceSize && !unpacker.lacksBases) {
        yield await cutPiece(pack, unpacker.takeSettled(), table);
        pack.dropBefore(unpacker.offset);
      }
      if (done % ENTRIES_IN_A_STEP === 0) await job.step(progress(done));
      await unpacker.readNext();
    }
    await pack.checkEnd(unpacker.offset);
    if (unpacker.lacksBases)
      throw corrupt(message('its pack builds on objects that are not there'));
    const finish = pack.start === 0 ? wholePack : cutPiece;
    yield await finish(pack, unpacker.takeSettled(), table);
  } catch (error) {
    const isDamaged = error instanceof TreeringError && error.code === 'corrupt';
    if (isDamaged) await pack.checkRest(job);
    const arrived = isDamaged ? [] : unpacker.takeSettled();
    if (arrived.length > 0) yield await cutPiece(pack, arrived, table);
    throw error;
  } finally {
    await pack.close();
  }
}
