import fs from 'node:fs';
import git, { type CommitObject } from 'isomorphic-git';
import type { Snapshot } from './apply-step.ts';

export interface ObjectWriter {
  tree(files: Snapshot): Promise<string>;
  commit(commit: CommitObject): Promise<string>;
  /** Writes an annotated tag, signed and dated like the commit it names. */
  tag(name: string, commit: string, message: string): Promise<string>;
  /** Packs every object written so far. */
  pack(): Promise<Uint8Array>;
}

/** Writes loose objects under `gitdir`, noting their ids so that packing needs no walk. */
export function objectWriter(gitdir: string): ObjectWriter {
  const repo = { fs, gitdir };
  const written = new Set<string>();
  const note = (oid: string): string => {
    written.add(oid);
    return oid;
  };

  return {
    async tree(files) {
      const tree = [];
      for (const [path, text] of files) {
        const oid = note(await git.writeBlob({ ...repo, blob: new TextEncoder().encode(text) }));
        tree.push({ mode: '100644', type: 'blob' as const, path, oid });
      }
      return note(await git.writeTree({ ...repo, tree }));
    },
    async commit(commit) {
      return note(await git.writeCommit({ ...repo, commit }));
    },
    async tag(name, object, message) {
      const tagger = (await git.readCommit({ ...repo, oid: object })).commit.committer;
      const tag = { tag: name, type: 'commit' as const, object, tagger, message };
      return note(await git.writeTag({ ...repo, tag }));
    },
    async pack() {
      const { packfile } = await git.packObjects({ ...repo, oids: [...written] });
      if (!packfile) throw new Error('isomorphic-git returned no pack for the sample.');
      return packfile;
    },
  };
}
