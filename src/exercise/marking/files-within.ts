// A learning platform gives a zip with a folder for each learner, who may have zipped their own file too.
import type { Bytes } from '../../base/bytes.ts';
import { toProblem, TreeringError, type Problem } from '../../base/errors.ts';
import { checkLimit } from '../../base/limits.ts';
import { folderOf, type Folder, type GivenFile } from '../../library/import/given-files.ts';
import { folderOfZip, isZip } from '../../library/import/zip-folder.ts';
import { message } from '../../messages/messages.ts';

/** `path` leads through the zips that hold it. */
export type FoundFile = { path: string; bytes: Bytes } | { path: string; problem: Problem };

/** A zip can hold itself. */
const DEEPEST = 5;
/** These are zips too. */
const DOCUMENT = /\.(docx|xlsx|pptx|od[tsp]|pages|epub|sb3|jar)$/i;

/** One file at a time, so that a class's files are never all in memory. */
export async function* filesWithin(given: readonly GivenFile[]): AsyncGenerator<FoundFile> {
  let unpacked = 0;

  async function* filesOf(folder: Folder, zips: readonly string[]): AsyncGenerator<FoundFile> {
    for (const name of folder.paths) {
      const path = [...zips, name].join('/');
      try {
        const bytes = (await folder.read([name])).get(name) as Bytes;
        unpacked += bytes.length;
        if (isZip(bytes) && !DOCUMENT.test(name)) {
          if (zips.length === DEEPEST) refuseDeep();
          yield* filesOf(await folderOfZip(bytes), [...zips, name]);
        } else {
          yield { path, bytes };
        }
      } catch (error) {
        yield { path, problem: toProblem(error) };
      }
      checkLimit('unzipped', unpacked);
    }
  }

  // Each by itself, since two files that are dropped together can have one name.
  for (const file of given) yield* filesOf(folderOf([file]), []);
}

function refuseDeep(): never {
  throw new TreeringError(
    'limit',
    message('It is inside more than the limit of 5 zips.'),
    message('Unzip it yourself, and add what is in it.'),
  );
}
