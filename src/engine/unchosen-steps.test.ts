import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { readDraft, writeStoredDraft } from '../library/drafts.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { readDraftAsHistory } from './editor/read-draft.ts';
import { engine } from './engine.ts';
import { ExportSession } from './export-session.ts';
import { importAnything } from './importing.ts';
import { chooseLesson } from './packed-lesson.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));

const port = () => ({ postMessage() {} });
const author = { name: 'Ada', email: '' };
const setting = { appUrl: 'https://app.invalid/', relay: null, proxy: null, author, ticks: {} };

test('a draft that began when origin/main still meant main is held back, but for a copy', async () => {
  const git = new TestRepo();
  git.git('update-ref', 'refs/remotes/origin/main', git.commit('Exercise', { 'a.py': '?' }));
  git.commit('Answer', { 'a.py': '42' });
  const file = new Blob([git.bundleBytes()]);
  const { repo } = await importAnything([{ path: 'exam.bundle', file }], job);
  const ofMain = await draftOf(repo, { to: 'main' });
  const [exercise, answer] = ofMain.open.context().draft.steps;
  await ofMain.do({ kind: 'reword', key: exercise.key, title: 'Task', prose: '' });
  const { id } = ofMain.entry;
  await writeStoredDraft([id, 'origin/main', ''], await readDraft([id, 'main', '']), '');

  const printed = async ({ open }) => {
    const { entry, selected } = await readDraftAsHistory(open, author, job);
    return (
      await new ExportSession(entry, selected).printedPages({ title: 'T' }, {}, port())
    ).join();
  };
  expect(await printed(ofMain)).toContain('Answer');
  const stored = await draftOf(repo, { to: 'origin/main' });
  const refusal = 'The draft of origin/main has steps that are not pushed: Answer.';
  await expect(printed(stored)).rejects.toThrow(refusal);
  const lesson = { id, title: 'T', address: { to: 'origin/main', draft: '1' } };
  await expect(chooseLesson(lesson, setting, job)).rejects.toThrow(refusal);
  const work = { to: 'origin/main', from: '', isDraft: true };
  expect((await engine.bundleUnpushed(id, work, setting, port())).file.size).toBeGreaterThan(0);

  await stored.do({ kind: 'drop', keys: [answer.key] });
  const pages = await printed(stored);
  expect(pages).toContain('Task');
  expect(pages).not.toContain('Answer');
});
