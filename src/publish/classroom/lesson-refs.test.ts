import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Job } from '../../base/job.ts';
import { writeBundle } from '../../git/bundle.ts';
import { unpushedNote } from '../../git/pushed-refs.ts';
import { retag } from '../../git/summary-tags.ts';
import { readSelection } from '../../outline/selection.ts';
import { load } from '../../testing/load.ts';
import { scratch, TestRepo } from '../../testing/test-repo.ts';
import { lessonRefs } from './lesson-refs.ts';

const job = new Job();

test('an edited tag goes in without its earlier text, and is named as not pushed', async () => {
  const repo = new TestRepo();
  repo.commit('Exercises', { a: '1' });
  repo.git('tag', '-a', 'loops.summary', '-m', 'The answer is forty-two');
  repo.git('tag', 'v1');
  const repository = await load(repo);
  await retag(repository, 'loops.summary', 'Work it out', { name: 'Ada', email: '' });
  const selected = await readSelection(repository, {}, null, job);
  const { refs, packed, objects } = await lessonRefs(repository, selected, job);

  const { packs, manifest } = repository;
  const bundle = await writeBundle({ packs, manifest, objects }, packed, job);
  const [path, copy] = [join(scratch(), 'lesson.bundle'), scratch()];
  writeFileSync(path, new Uint8Array(await bundle.arrayBuffer()));
  repo.git('clone', '--quiet', '--mirror', path, copy);
  const all = repo.git('-C', copy, 'cat-file', '--batch-all-objects', '--batch');
  expect(all).toContain('Work it out');
  expect(all).not.toContain('forty-two');
  expect(await unpushedNote(repository, { isImported: false }, refs, job)).toBe(
    'Not pushed, and included: 1 tag (loops.summary).',
  );
});
