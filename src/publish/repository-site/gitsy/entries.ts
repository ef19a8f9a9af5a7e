import type { ObjectStore } from '../../../git/object-store.ts';
import type { Commit } from '../../../git/objects.ts';
import type { NamedRef } from '../../../git/refs.ts';
import { shortId } from '../../../git/short-id.ts';
import type { Tag } from '../../../git/tags.ts';
import type { Table } from '../../../tera/values.ts';
import { subjectOf } from '../message.ts';
import { readPerson, type Person } from '../people.ts';

/** What a commit and an annotated tag both have. */
type Authorship = Table & { full_hash: string; ts_utc: number; ts_offset: number };

/** A commit, a branch or a tag, as templates see it. */
export type Entry = Authorship & {
  parents: string[];
  ref_name: string | null;
  tagged_id: string | null;
};

export async function commitEntry(
  objects: ObjectStore,
  { id, tree, parents, message }: Commit,
): Promise<Entry> {
  const author = await readPerson(objects, id, 'author');
  const committer = await readPerson(objects, id, 'committer');
  return {
    ...authorship(id, author, message),
    committer: { name: committer.name, email: committer.email },
    parents,
    tree_id: tree,
    ref_name: null,
    tagged_id: null,
    alt_refs: [],
    stats: null,
    diff: null,
  };
}

export async function branchEntry(objects: ObjectStore, { name, id }: NamedRef): Promise<Entry> {
  const entry = await commitEntry(objects, await objects.commit(id));
  return { ...entry, ref_name: name };
}

/** `id` is what the tag's ref holds: its annotation, or else its commit. */
export async function tagEntry(objects: ObjectStore, tag: Tag, id: string): Promise<Entry> {
  const commit = await commitEntry(objects, await objects.commit(tag.commit));
  const entry = { ...commit, ref_name: tag.name, tagged_id: tag.commit };
  if (id === tag.commit) return entry;
  const tagger = await readPerson(objects, id, 'tagger');
  return { ...entry, ...authorship(id, tagger, tag.message) };
}

function authorship(
  id: string,
  { name, email, seconds, offset }: Person,
  message: string,
): Authorship {
  return {
    full_hash: id,
    short_hash: shortId(id),
    ts_utc: seconds,
    ts_offset: offset,
    author: { name, email },
    summary: subjectOf(message) || '[no commit message]',
    message,
  };
}
