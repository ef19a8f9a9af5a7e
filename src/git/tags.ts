import type { Job } from '../base/job.ts';
import { decodeText } from '../base/text.ts';
import { message } from '../messages/messages.ts';
import type { ObjectStore } from './object-store.ts';
import { splitObject } from './objects.ts';
import { namedRefs, type Refs } from './refs.ts';
import type { Repository } from './repository.ts';

const READING = message('Reading the tags');

export interface Tag {
  name: string;
  commit: string;
  /** Empty for a lightweight tag. */
  message: string;
  /** Of its commit, in seconds since 1970. */
  time: number;
}

const known = new WeakMap<Refs, Tag[]>();

/** The tags that lead to commits, in natural order. */
export async function readTags({ refs, objects }: Repository, job: Job): Promise<Tag[]> {
  const cached = known.get(refs);
  if (cached) return cached;
  const tags: Tag[] = [];
  for (const { kind, name, id } of namedRefs(refs)) {
    if (kind !== 'tag') continue;
    const commit = await objects.peel(id);
    if (!commit) continue;
    const message = id === commit ? '' : (await readTagText(objects, id)).message;
    tags.push({ name, commit, message, time: (await objects.commit(commit)).committed });
    await job.step({ phase: READING, done: tags.length });
  }
  known.set(refs, tags);
  return tags;
}

/** An annotated tag's message without its signature, and when it was written. */
export async function readTagText(
  objects: ObjectStore,
  id: string,
): Promise<{ message: string; time: number }> {
  const { headers, message } = splitObject(await objects.read(id, 'tag'));
  return {
    message: decodeText(message)
      .text.replace(/^-----BEGIN [A-Z ]+-----$[^]*/m, '')
      .trim(),
    time: Number(/^tagger .*> (\d+)/m.exec(headers)?.[1] ?? 0),
  };
}
