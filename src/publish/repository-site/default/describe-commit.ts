import type { ObjectStore } from '../../../git/object-store.ts';
import type { Commit } from '../../../git/objects.ts';
import { formatMoment } from '../../../tera/dates.ts';
import { subjectOf } from '../message.ts';
import { readPerson } from '../people.ts';

export function titleOf({ message }: Commit): string {
  return subjectOf(message) || 'No message';
}

/** The day on which a commit was written, by its author's clock. */
export async function dayOf(objects: ObjectStore, { id }: Commit): Promise<string> {
  return formatMoment(await readPerson(objects, id, 'author'), '%-d %b %Y');
}

export async function dayAndTimeOf(objects: ObjectStore, { id }: Commit): Promise<string> {
  return formatMoment(await readPerson(objects, id, 'author'), '%-d %B %Y, %R %:z');
}
