// A pull request's, commit's or comparison's page brings only what it shows.
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Job } from '../../base/job.ts';
import { asCode } from '../../publish/outgoing/code.ts';
import { offer } from '../../publish/outgoing/decide.ts';
import { memoryDisk } from '../../testing/load.ts';
import { Device, noise } from '../../testing/partial-copy.ts';
import { Repository } from '../repository.ts';

const job = new Job();
const pull = { kind: 'pull', number: '7', refPrefix: 'refs/pull/7/' };
let device, server, repo;
beforeEach(async () => {
  device = await Device.start();
  ({ server, repo } = device);
});
afterEach(() => device.stop());

/** 100 commits, over 400 folders and half a megabyte. */
function large() {
  repo.commitMany(100, (at) => ({
    message: `Commit ${at}\n\n${noise(2000)}`,
    files: Object.fromEntries(
      [0, 1, 2, 3].map((each) => [`lib/${at % 20}/${at}-${each}/a.txt`, noise(2000)]),
    ),
  }));
}

function request(on = 'main') {
  repo.setBranch('topic', repo.tips[on]);
  for (const word of ['A', 'B', 'C'])
    repo.commit(word, { 'lib/3/new.js': `${word}\n` }, { branch: 'topic' });
  const head = repo.tips.topic;
  repo.git('update-ref', 'refs/pull/7/head', head);
  return head;
}

function develop() {
  repo.setBranch('develop', repo.tips.main);
  for (let at = 0; at < 5; at++)
    repo.commit(`Develop ${at}`, { d: `${at}` }, { branch: 'develop' });
}

const REQUESTS = {
  'open, with a trial merge': () => {
    const head = request();
    repo.commit('Later', { later: '' });
    repo.git(
      'update-ref',
      'refs/pull/7/merge',
      repo.commit('Trial', {}, { branch: 'x', parents: [repo.tips.main, head] }),
    );
    repo.git('branch', '-D', 'x');
  },
  'open against develop': () => {
    develop();
    request('develop');
  },
  'merged into develop, and that into main': () => {
    develop();
    repo.section('Merge', request('develop'), 'develop');
    repo.section('Release', repo.tips.develop);
  },
};

test.each(Object.keys(REQUESTS))(
  'a pull request that is %s takes only its own commits',
  async (name) => {
    large();
    REQUESTS[name]();
    await device.fetch(pull);
    expect(await device.read(pull)).toEqual(['A', 'B', 'C']);
    expect(server.sent).toBeLessThan(30_000);

    await device.repository.load();
    await device.reopen();
    server.requests.length = 0;
    expect(await device.read(pull)).toEqual(['A', 'B', 'C']);
    expect(server.requests).toEqual([]);

    // The same is worked out on the device, where the server cannot filter.
    server.filters = false;
    device.repository = new Repository(memoryDisk());
    await device.fetch(pull);
    expect(await device.read(pull)).toEqual(['A', 'B', 'C']);
  },
);

test('a commit and a comparison take only their own, and the rest comes when asked', async () => {
  large();
  const head = request();
  repo.commit('Later', { later: '' });
  const pages = [
    [{ kind: 'commit', id: head }, ['C']],
    [{ kind: 'compare', base: null, head: 'topic' }, ['A', 'B', 'C']],
  ];
  for (const [page, titles] of pages) {
    await device.fetch(page);
    expect(await device.read(page)).toEqual(titles);
  }
  expect(server.sent).toBeLessThan(30_000);
  await expect(device.fetch({ kind: 'commit', id: '1'.repeat(40) })).rejects.toThrow(
    'has no commit 1111111',
  );
  await device.repository.copy.needAll(job);
  await device.expectWhole();
});

test('a pull request’s offer of branches admits to others, and walks no history', async () => {
  repo.commit('Base', { a: '1' });
  const tip = repo.commit('Change', { a: '2' }, { branch: 'topic', parents: [repo.tips.main] });
  repo.git('update-ref', 'refs/pull/7/head', tip);
  await device.fetch(pull);
  const walked = vi.spyOn(device.repository.objects, 'commit');
  const source = { repository: device.repository, origin: { kind: 'git' } };
  expect((await offer(source, asCode(), job)).hasUnlisted).toBe(true);
  expect(walked).not.toHaveBeenCalled();
});
