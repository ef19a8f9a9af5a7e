import 'fake-indexeddb/auto';
import { expect, test, vi } from 'vitest';
import { beginLesson } from '../library/lessons.ts';
import { describe, removeRepository } from '../library/library.ts';
import { deleteRegister } from '../library/register.ts';
import { idOf, listRecords, tutorialOf } from '../library/records.ts';
import { beginningOf } from '../library/starters.ts';
import { numberSteps } from '../outline/outline.ts';
import { StepRenderer } from '../render/step-renderer.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { titles } from '../testing/load.ts';
import { useEncodings } from './encodings.ts';
import { identifySteps } from './identity/step-ids.ts';
import { importAnything } from './importing.ts';
import { bundleUnpushed } from './keep-copy.ts';
import { readChoice } from './packed-lesson.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));

const setting = { appUrl: 'https://app.invalid/', author: { name: '', email: '' }, ticks: {} };
const copyOf = async (key) =>
  (await bundleUnpushed(idOf({ key }), { to: 'HEAD', from: '', isDraft: true }, setting, job)).file;
const bringIn = (file) => importAnything([{ path: 'a-slug.bundle', file }], job);

async function asItStands(key) {
  const { entry, selected } = await readChoice({ id: idOf({ key }), address: {} }, setting, job);
  const { tutorial, steps } = await identifySteps(entry, selected);
  const ids = steps.map(({ id }) => id);
  return { name: entry.origin.name, titles: titles(selected.outline.steps), tutorial, ids };
}

async function written(name) {
  const lesson = await beginLesson(beginningOf('python'), job);
  await describe(lesson, { name });
  const draft = await draftOf(lesson.origin.key);
  await draft.do({ kind: 'add-step', keys: [draft.keyOf('Say hello')] });
  await draft.retitle(draft.open.context().draft.steps[1].title, 'Second');
  await draft.do({ kind: 'group', keys: [draft.keyOf('Say hello')] });
  return lesson;
}

async function goElsewhere({ id, origin }) {
  await removeRepository(id);
  await deleteRegister(tutorialOf(origin));
}

const retitle = async (key, ...words) => (await draftOf(key)).retitle(...words);
const named = async (name) => (await listRecords()).filter((each) => each.name.startsWith(name));

test('a copy comes back as the same lesson, once, and goes on from there', async () => {
  const lesson = await written('Loops: part ①');
  const { key } = lesson.origin;
  const before = await asItStands(key);
  const copy = await copyOf(key);
  await goElsewhere(lesson);
  for (let time = 0; time < 2; time++) expect((await bringIn(copy)).repo).toBe(key);
  expect(await asItStands(key)).toEqual(before);
  expect(await named('Loops')).toHaveLength(1);
  await retitle(key, 'Second', 'Edited there');
  expect((await asItStands(key)).ids).toEqual(before.ids);
});

test('a later copy takes the place of a lesson that is still as an earlier one', async () => {
  const lesson = await written('Travelling');
  const { key } = lesson.origin;
  const first = await copyOf(key);
  await retitle(key, 'Second', 'Later');
  const second = await copyOf(key);
  await goElsewhere(lesson);
  await bringIn(first);
  expect(await bringIn(second)).toMatchObject({ repo: key, earlier: 'replaced' });
  expect((await asItStands(key)).titles).toContain('Later');

  const older = await bringIn(first);
  expect(older.earlier).toBe('kept');
  expect((await asItStands(key)).titles).toContain('Later');
  expect((await asItStands(older.repo)).titles).toContain('Second');
});

test('a lesson that was edited since its copy is kept beside that copy', async () => {
  const { origin } = await written('Diverged');
  const copy = await copyOf(origin.key);
  await retitle(origin.key, 'Second', 'Only here');
  for (let time = 0; time < 2; time++) await bringIn(copy);
  expect((await named('Diverged')).map(({ name }) => name).sort()).toEqual([
    'Diverged',
    'Diverged (copy)',
  ]);
  expect((await asItStands(origin.key)).titles).toContain('Only here');
});

test('a choice of encoding travels in a copy, unless its file does not', async () => {
  const { origin, id } = await written('Encoded');
  const encodings = new Map(['main.py', 'private.txt'].map((path) => [path, 'koi8-r']));
  const work = { to: 'HEAD', from: '', isDraft: true };
  const { file } = await bundleUnpushed(id, work, { ...setting, encodings }, job);
  await goElsewhere({ origin, id });
  const { entry } = await draftOf((await bringIn(file)).repo);
  await useEncodings(entry);
  expect([...entry.repository.objects.chosenEncodings]).toEqual([['main.py', 'koi8-r']]);
});

test('a course knows its own pictures on a forge, also when renamed and as a copy', async () => {
  const picture = (name) => `![](https://github.com/ada/${name}/raw/main/art/a.png)`;
  const texts = { 'day1.md': picture('snakes'), 'day2.md': picture('other'), 'art/a.png': 'png' };
  const { repo } = await importAnything(
    Object.entries(texts).map(([path, text]) => ({
      path: `snakes-main/${path}`,
      file: new Blob([text]),
    })),
    job,
  );
  const shown = async () => {
    const { entry, selected } = await draftOf(repo);
    const intros = numberSteps(selected.outline.steps).map(async (step) => {
      const { intro } = await new StepRenderer(selected.evidence.objects, step).render();
      return intro.includes('<img');
    });
    expect(await Promise.all(intros)).toEqual([true, false]);
    return entry;
  };
  await describe(await shown(), { name: 'Term 1' });
  const lesson = await shown();
  const copy = await copyOf(repo);
  await goElsewhere(lesson);
  await bringIn(copy);
  await shown();
});
