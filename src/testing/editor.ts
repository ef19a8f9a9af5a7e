import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Job } from '../base/job.ts';
import { branchWithTags } from '../git/branches.ts';
import { writeBundle } from '../git/bundle.ts';
import { findFile } from '../git/files.ts';
import { OverlayStore } from '../git/overlay-store.ts';
import { saveDraft } from '../rewrite/conventions/save-draft.ts';
import { Blamer } from '../rewrite/draft/blame.ts';
import { allSteps } from '../rewrite/draft/draft.ts';
import { operate } from '../rewrite/draft/operations.ts';
import { Replayer } from '../rewrite/draft/replay.ts';
import { freshDraft } from '../rewrite/draft/source.ts';
import { outlineOf } from './load.ts';
import { scratch } from './test-repo.ts';

const job = new Job();
const ME = { name: 'Me', email: 'me@example.invalid' };

/** A draft of a test repository, worked on by the titles of its steps. */
export async function editorOf(repo, selection = {}) {
  const { repository, outline, evidence } = await outlineOf(repo, selection);
  const replayer = new Replayer(new OverlayStore(repository, evidence.overlay.added));
  const editor = {
    repository,
    evidence,
    replayer,
    job,
    blamer: new Blamer(replayer.store),
    async set(draft) {
      return Object.assign(editor, { draft, replayed: await replayer.replay(draft, job) });
    },
    key: (title) => allSteps(editor.draft.steps).find((step) => step.title === title).key,
    async do(kind, names, rest = {}) {
      let which = {};
      if (Array.isArray(names)) which = { keys: names.map(editor.key) };
      else if (names) which = { key: editor.key(names) };
      const outcome = await operate(editor, { kind, ...which, ...rest });
      await editor.set(outcome.draft);
      return outcome;
    },
    async text(title, path) {
      const file = await findFile(
        replayer.store,
        editor.replayed.trees.get(editor.key(title)).after,
        path,
      );
      return file && Buffer.from(await replayer.store.blob(file.id)).toString('latin1');
    },
    /** Writes the draft, and hands it to real git as the branch `saved`. */
    async save(form = 'merges', { movesTags = false } = {}) {
      const replacing = repository.refs['refs/heads/saved'];
      const request = { form, name: 'saved', replacing, movesTags };
      editor.saved = await saveDraft(repository, editor, request, ME);
      const path = join(scratch(), 'saved.bundle');
      const bundle = await writeBundle(
        repository,
        await branchWithTags(repository, 'saved', job),
        job,
      );
      writeFileSync(path, Buffer.from(await bundle.arrayBuffer()));
      repo.git('fetch', '--force', '--update-head-ok', path, 'refs/*:refs/*');
      repo.git('fsck', '--strict');
      return editor.saved.tip;
    },
  };
  return editor.set(await freshDraft({ evidence, outline }, replayer, job));
}
