import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { replacedTips, writeBranch } from '../git/branches.ts';
import { writeBundle } from '../git/bundle.ts';
import { branchNameFault } from '../git/ref-name.ts';
import { Repository } from '../git/repository.ts';
import { historyOf, load, memoryDisk } from '../testing/load.ts';
import { scratch, TestRepo } from '../testing/test-repo.ts';
import { planDendrify } from './dendrify.ts';
import { planLinearize } from './linearize.ts';

const dendrify = async (repository, range) =>
  planDendrify(repository.objects, await historyOf(repository, range), new Job());
const linearize = async (repository, range, keep = false) =>
  planLinearize(repository.objects, await historyOf(repository, range), keep, new Job());

async function store(repository, name, plan) {
  expect(plan.faults.filter(({ blocks }) => blocks)).toEqual([]);
  const tip = plan.commits.at(-1).id;
  await writeBranch(repository, { name }, { tip, pack: await plan.objects.toPack() });
  return tip;
}

const commit = fc.record({
  message: fc.constantFrom(
    'Plain\n',
    'No newline',
    '',
    'CRLF\r\n\r\nBody\r\n',
    '\nBlank first\n\n\n',
    'Caf\xe9 <s>\n',
  ),
  headers: fc.constantFrom('', '', 'encoding ISO-8859-1\n', 'x-unknown one\n two\n'),
});
const { steps } = fc.letrec((tie) => ({
  steps: fc.array(tie('step'), { minLength: 1, maxLength: 3 }),
  step: fc.oneof(
    { maxDepth: 3 },
    commit,
    fc.tuple(commit, tie('steps')).map(([own, inner]) => ({ ...own, inner })),
  ),
}));

/** Real git builds the same story twice: with merges on `tree`, and with markers on `main`. */
function buildBoth(story, withBase) {
  const repo = new TestRepo();
  const base = withBase ? [repo.commit('Base')] : [];
  let count = 0;
  const write = (tree, parents, { headers, message }, marker = '') => {
    const person = `T <t@example.invalid> ${1_700_000_000 + count} +0130`;
    const links = parents.map((id) => `parent ${id}\n`).join('');
    const text = `tree ${tree}\n${links}author ${person}\ncommitter ${person}\n${headers}\n${marker}${message}`;
    return [repo.write('commit', Buffer.from(text, 'latin1'))];
  };
  let [linear, nested, opens, tree] = [base, base, '', null];
  const visit = (step) => {
    const before = nested;
    if (step.inner) opens += '<s>';
    step.inner?.forEach(visit);
    count++;
    if (!step.inner) tree = repo.rawTree([['100644', 'file', repo.write('blob', `${count}`)]]);
    linear = write(tree, linear, step, step.inner ? '</s>' : opens);
    nested = write(tree, step.inner ? [...before, ...nested] : nested, step);
    opens = '';
  };
  story.forEach(visit);
  repo.setBranch('main', linear[0]);
  repo.setBranch('tree', nested[0]);
  return { repo, from: base[0] };
}

test('each rewrite gives the other form’s very ids, and undoes the other', async () => {
  await fc.assert(
    fc.asyncProperty(steps, fc.boolean(), async (story, withBase) => {
      const { repo, from } = buildBoth(story, withBase);
      const repository = await load(repo);
      const nested = await store(repository, 'nested', await dendrify(repository, { from }));
      const linear = await store(
        repository,
        'linear',
        await linearize(repository, { from, to: 'nested' }),
      );
      expect(linear).toBe(repo.tips.main);
      expect(
        await store(repository, 'again', await dendrify(repository, { from, to: 'linear' })),
      ).toBe(nested);
      // A section at the very root needs an empty commit to branch from.
      if (withBase || !story[0].inner) expect(nested).toBe(repo.tips.tree);
    }),
    { seed: 3, numRuns: 40 },
  );
});

test('a section at the root makes a history that git accepts', async () => {
  const repo = new TestRepo();
  repo.commit('<s><s>First\n', { a: '' });
  repo.commit('</s>Inner\n');
  repo.commit('</s>Outer\n');
  const repository = await load(repo);
  const tip = await store(repository, 'tree', await dendrify(repository));
  const [path, copy] = [join(scratch(), 'out.bundle'), new TestRepo()];
  writeFileSync(
    path,
    Buffer.from(
      await (await writeBundle(repository, { 'refs/heads/tree': tip }, new Job())).arrayBuffer(),
    ),
  );
  copy.git('fetch', path, 'tree:main');
  copy.git('fsck', '--strict');
  expect(copy.git('log', '--first-parent', '--format=%s')).toBe('Outer\nAn empty start');
});

test('only a changed commit loses its signature', async () => {
  const headers =
    'gpgsig -----BEGIN PGP SIGNATURE-----\n \n abc\n -----END PGP SIGNATURE-----\nx-after 1\n';
  const repo = new TestRepo();
  const first = repo.commit('Kept\n', { a: '' }, { headers });
  repo.commit('<s>Changed\n', { b: '' }, { headers });
  repo.commit('</s>Section\n');
  const repository = await load(repo);
  const plan = await dendrify(repository);
  await store(repository, 'tree', plan);
  expect([plan.commits[0].id, plan.lostSignatures]).toEqual([first, 1]);
  const changed = Buffer.from(
    await repository.objects.read(plan.commits[1].id, 'commit'),
  ).toString();
  expect(changed).toMatch(/\+0000\nx-after 1\n\nChanged\n$/);
});

const faultsOf = ({ faults }) => faults.map(({ commit: id, message }) => [id, message]);

test('Dendrify pins each fault to its commit', async () => {
  const repo = new TestRepo();
  const stray = repo.commit('</s>Stray');
  const merge = repo.section(
    'Merge',
    repo.commit('Side', { a: '' }, { branch: 'side', parents: [stray] }),
  );
  const crossed = repo.commit('<s>Old</s> new');
  expect(faultsOf(await dendrify(await load(repo)))).toEqual([
    [stray, expect.stringContaining('closes nothing')],
    [merge, expect.stringContaining('is a merge')],
    [crossed, expect.stringContaining('misread')],
    [crossed, expect.stringContaining('never closed')],
  ]);
});

test('Linearize pins each fault, and can keep a merge’s own changes', async () => {
  const repo = new TestRepo();
  const root = repo.commit('Root');
  const side = repo.commit('Side', { a: '' }, { branch: 'side', parents: [root] });
  const impure = repo.commit('Impure', { b: '' }, { parents: [root, side] });
  const marked = repo.commit('<s> is a tag');
  const skewed = repo.section(
    'Skewed',
    repo.commit('Old', { c: '' }, { branch: 'old', parents: [root] }),
  );
  const repository = await load(repo);
  expect(faultsOf(await linearize(repository))).toEqual([
    [impure, expect.stringContaining('changes files')],
    [marked, expect.stringContaining('misread')],
    [skewed, expect.stringContaining('does not start from')],
  ]);
  await store(repository, 'linear', await linearize(repository, { to: impure }, true));
  expect(await store(repository, 'tree', await dendrify(repository, { to: 'linear' }))).toBe(
    impure,
  );
});

test('a branch is overwritten only with leave, also when another tab wrote it', async () => {
  const repo = new TestRepo();
  const [first, second] = [repo.commit('First'), repo.commit('Second')];
  const disk = memoryDisk();
  const [repository, otherTab] = [await load(repo, disk), new Repository(disk)];
  await otherTab.load();
  await writeBranch(otherTab, { name: 'new' }, { tip: second });
  for (const name of ['main', 'new']) {
    await expect(writeBranch(repository, { name }, { tip: first })).rejects.toMatchObject({
      detail: { tip: second },
    });
  }
  await expect(writeBranch(repository, { name: 'main/sub' }, { tip: first })).rejects.toMatchObject(
    { code: 'bad-name' },
  );
  await writeBranch(repository, { name: 'new', replacing: second }, { tip: first });
  expect(replacedTips(repository.refs)).toMatchObject([{ branch: 'new', id: second }]);
});

test('a name that we accept is one that git accepts', () => {
  const repo = new TestRepo();
  const gitAccepts = (name) => {
    try {
      return Boolean(repo.git('check-ref-format', '--branch', name));
    } catch {
      return false;
    }
  };
  const name = fc.array(fc.constantFrom('a', 'a', 'é', '/', '.', '-', '.lock', '@{', ' ', '~'), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(
      name,
      (parts) => (branchNameFault(parts.join('')) === null) === gitAccepts(parts.join('')),
    ),
    { seed: 4, numRuns: 200 },
  );
});
