import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Job } from '../base/job.ts';
import { writeBranch } from '../git/branches.ts';
import { writeBundle } from '../git/bundle.ts';
import { findFile } from '../git/files.ts';
import { OverlayStore } from '../git/overlay-store.ts';
import { namedRefs } from '../git/refs.ts';
import { isCourse } from '../outline/outline.ts';
import { Blamer } from '../rewrite/draft/blame.ts';
import { allSteps } from '../rewrite/draft/draft.ts';
import { draftFromOutline } from '../rewrite/draft/from-outline.ts';
import { operate } from '../rewrite/draft/operations.ts';
import { featureNames, preparationTags } from '../rewrite/draft/preparation.ts';
import { Replayer } from '../rewrite/draft/replay.ts';
import { freshDraft } from '../rewrite/draft/source.ts';
import { writeDraft } from '../rewrite/draft/write-draft.ts';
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
    async save(form = 'merges') {
      const taken = namedRefs(repository.refs).map(({ name }) => name);
      const names = form === 'plain' ? featureNames(editor.draft.steps, taken) : [];
      const written = await writeDraft(editor, form, ME, names[0]);
      const otherRefs =
        form === 'plain' ? await preparationTags(editor.draft.steps, names, written, ME) : {};
      const replacing = repository.refs['refs/heads/saved'];
      await writeBranch(
        repository,
        { name: 'saved', replacing },
        { tip: written.tip, pack: await written.plan.objects.toPack(), otherRefs },
      );
      const path = join(scratch(), 'saved.bundle');
      const refs = { 'refs/heads/saved': written.tip, ...otherRefs };
      const bundle = await writeBundle(repository, refs, job);
      writeFileSync(path, Buffer.from(await bundle.arrayBuffer()));
      repo.git('fetch', '--force', '--tags', path, 'saved:saved');
      repo.git('fsck', '--strict');
      return written.tip;
    },
  };
  if (isCourse(outline.structure))
    return editor.set(await freshDraft({ evidence, outline }, replayer, job));
  return editor.set(await draftFromOutline(outline, evidence.history, replayer, job));
}
