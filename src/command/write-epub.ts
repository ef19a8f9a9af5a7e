import type { Job } from '../base/job.ts';
import { writeEpub } from '../publish/paged/epub.ts';
import type { Publication } from '../publish/paged/publication.ts';
import { NoBrowser } from './browser/launch.ts';
import { withPage } from './browser/with-page.ts';
import { writeOneFile } from './output/write-folder.ts';
import { tell, warn } from './terminal.ts';

export async function writeEpubFile(
  path: string,
  publication: Publication,
  job: Job,
): Promise<void> {
  await writeOneFile(path, await writeEpub(publication, job, await coverOf(publication)));
  tell(`Wrote ${path}.`);
}

async function coverOf({ title, subtitle, author }: Publication): Promise<Uint8Array | null> {
  try {
    return Buffer.from(
      await withPage({}, (page) => page.cover({ title, subtitle, author })),
      'base64',
    );
  } catch (error) {
    if (!(error instanceof NoBrowser)) throw error;
    warn(`It has no cover, since a browser draws that. ${error.hint}`);
    return null;
  }
}
