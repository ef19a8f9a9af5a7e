import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { parseBundle, receiveBundle } from '../git/bundle.ts';
import { memoryDisk } from '../git/disk.ts';
import { listFiles } from '../git/files.ts';
import { Repository } from '../git/repository.ts';
import { readSelection } from '../outline/selection.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { imported, load } from '../testing/load.ts';
import { gitServer } from '../testing/servers.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { BranchSession } from './branch-session.ts';
import { importAnything } from './importing.ts';
import { chooseLesson } from './packed-lesson.ts';

const author = { name: 'Ada', email: '' };
const port = () => ({ postMessage() {} });

test('a packed course of folders is the same course, with the used and the ticked files', async () => {
  const repo = new TestRepo();
  repo.commit('Begin', { 'README.md': 'Lesson 2: Loops\n', 'marks.csv': '9', 'extra.txt': 'x' });
  repo.commit('Write', {
    'data/words.txt': 'oak',
    'lesson-1/main.py': 'open("../data/words.txt")',
    'lesson-2/main.py': '2',
  });
  const bundle = { path: 'course.bundle', file: new Blob([repo.bundleBytes()]) };
  const address = { to: 'main', structure: 'folders' };
  const draft = await draftOf((await importAnything([bundle], job)).repo, address);
  const packed = async (more, structure) => {
    const choice = {
      id: draft.entry.id,
      address: { ...address, ...more },
      ticks: { 'file extra.txt': true },
    };
    const { view } = await chooseLesson(choice, { appUrl: '', author }, job);
    const pupils = new Repository(memoryDisk());
    const bytes = new Uint8Array(await (await view.write(job)).arrayBuffer());
    await receiveBundle(pupils, parseBundle(bytes), job);
    const { outline, evidence } = await readSelection(pupils, { structure }, null, job);
    for (const { after } of outline.steps) {
      const paths = (await listFiles(evidence.objects, after)).map(({ path }) => path);
      expect(paths).toEqual(['data/words.txt', 'extra.txt', 'main.py']);
    }
    return outline.steps;
  };
  const named = (steps) => steps.map(({ title, author: by }) => [title, by]);
  expect(named(await packed({}, 'folders'))).toEqual(named(draft.selected.outline.steps));
  await draft.retitle('Lesson 1', 'Words');
  const edited = await packed({ draft: '1' }, 'flat');
  expect(edited.map(({ title }) => title)).toEqual(['Words', 'Lesson 2: Loops']);
});

test('an edited tag is pushed on top of the text that the remote has, and no other', async ({
  onTestFinished,
}) => {
  const server = await gitServer();
  onTestFinished(() => server.stop());
  const [repo, remote] = [new TestRepo(), server.repo('remote')];
  repo.git('tag', '-a', '-m', 'First try', 'loops', repo.commit('Loops', { a: '1' }));
  const { repository, origin } = imported(await load(repo));
  const session = new BranchSession(repository, origin);
  const request = { branch: 'main', lessonTags: ['loops'], ticks: {}, remote: remote.url };
  const pushAfter = async (...texts) => {
    for (const text of texts) await session.retag('loops', text, author);
    const result = await session.push(request, { relay: null, proxy: null }, port());
    expect(result.skippedTags).toEqual([]);
    return remote
      .git('cat-file', '--batch-all-objects', '--batch')
      .match(/\w+ try/g)
      .sort();
  };
  expect(await pushAfter('Second try')).toEqual(['Second try']);
  expect(await pushAfter()).toEqual(['Second try']);
  expect(await pushAfter('Third try', 'Fourth try')).toEqual(['Fourth try', 'Second try']);
  remote.git('fsck', '--strict');
});
