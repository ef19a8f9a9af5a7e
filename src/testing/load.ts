import { Job } from '../base/job.ts';
import { parseBundle, receiveBundle } from '../git/bundle.ts';
import { memoryDisk } from '../git/disk.ts';
import { readHistory } from '../git/history.ts';
import { Repository } from '../git/repository.ts';
import { resolveRevision } from '../git/revision.ts';
import { readSelection } from '../outline/selection.ts';

export { memoryDisk };

/** A test repository as the product holds it. */
export async function load(testRepo, disk = memoryDisk()) {
  const repository = new Repository(disk);
  await receiveBundle(repository, parseBundle(testRepo.bundleBytes()), new Job());
  return repository;
}

/** With what the library knows of a repository that came from a file. */
export const imported = (repository, name = 'project') => ({
  origin: { kind: 'import', url: '', key: `imported:${name}`, name },
  repository,
});

export async function historyOf(repository, { from = undefined, to = 'main' } = {}) {
  const range = {
    from: from ? await resolveRevision(repository, from) : null,
    to: await resolveRevision(repository, to),
  };
  return readHistory(repository.objects, range, new Job());
}

export async function outlineOf(testRepo, selection = {}) {
  const repository = await load(testRepo);
  const { outline, evidence } = await readSelection(
    repository,
    { to: 'main', ...selection },
    null,
    new Job(),
  );
  return { repository, objects: repository.objects, outline, evidence };
}

/** An outline's titles, with each section as `{ title: [steps] }`. */
export const titles = (steps) =>
  steps.map(({ title, steps: inner }) => (inner.length ? { [title]: titles(inner) } : title));
