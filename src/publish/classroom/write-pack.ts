import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { numberSteps } from '../../outline/outline.ts';
import { runtimesOf } from '../../run/needed-runtimes.ts';
import { isRuntimePath, runtimePath } from '../../run/target.ts';
import { NO_JEKYLL } from '../no-jekyll.ts';
import { compressNatively } from '../zip/compress-natively.ts';
import { ZipWriter } from '../zip/zip-writer.ts';
import { CLASSROOM_FILE, FILE_LIST, SERVICE_WORKER } from './format.ts';
import {
  addLessons,
  type ClassChoice,
  type ReadLesson,
  type WrittenClass,
} from './write-lessons.ts';

/** The app with some tutorials, as a zip for any static web server. */
export async function exportClassroomPack(
  choice: ClassChoice,
  { load, read }: { load: (path: string) => Promise<Response>; read: ReadLesson },
  job: Job,
): Promise<WrittenClass> {
  const zip = new ZipWriter();
  const runtimes = new Set<string>();
  const readNotingRuntimes: ReadLesson = async (lesson) => {
    const chosen = await read(lesson);
    const { objects, outline } = chosen.whole;
    for (const name of await runtimesOf(objects, numberSteps(outline.steps), job))
      runtimes.add(runtimePath(name));
    return chosen;
  };
  const { classroom, contents } = await addLessons(zip, choice, readNotingRuntimes, job);
  const listing = JSON.stringify({ ...classroom, runtimes: [...runtimes].sort() }, null, 2);

  const all = (await (await load(FILE_LIST)).json()) as string[];
  const paths = all.filter((path) => !isRuntimePath(path) || runtimes.has(path));
  for (const [done, path] of paths.entries()) {
    await job.step({ phase: message('Adding the app'), done, total: paths.length });
    const file = await load(path);
    if (path === CLASSROOM_FILE) zip.add(path, listing);
    // Browsers look for an update only in the service worker, so make it change whenever the
    // lessons do.
    else if (path === SERVICE_WORKER)
      zip.add(path, `${await file.text()}\n// ${shortDigest(listing)}\n`);
    else zip.add(path, await compressNatively(new Uint8Array(await file.arrayBuffer())));
  }
  if (choice.readMe) zip.add('READ ME.txt', choice.readMe);
  zip.add(NO_JEKYLL, '');
  return { zip: zip.finish(), contents };
}
