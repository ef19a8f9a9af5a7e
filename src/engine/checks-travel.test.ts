// An author's checks are read in every convention, outlast every save and export, and are never shown.
import 'fake-indexeddb/auto';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test, vi } from 'vitest';
import { listFiles } from '../git/files.ts';
import { listRecords } from '../library/records.ts';
import { readAbout } from '../outline/about.ts';
import { numberSteps } from '../outline/outline.ts';
import { unsealChecks } from '../publish/site/format.ts';
import { aboutHtml } from '../render/about.ts';
import { fileLines } from '../render/diff-rows.ts';
import { searchEntry } from '../render/step-heading.ts';
import { StepRenderer } from '../render/step-renderer.ts';
import { allSteps } from '../rewrite/draft/draft.ts';
import { readerStep } from '../run/reader-step.ts';
import { CONVENTIONS, writeCourse } from '../testing/conventions.ts';
import { editorOf } from '../testing/editor.ts';
import {
  CODEROAD_TEXT,
  PYTCH_TEXT,
  writeCodeRoad,
  writePytch,
  writeTuture,
} from '../testing/guides.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { outlineOf } from '../testing/load.ts';
import { rendererFor } from '../testing/rendered.ts';
import { TestRepo } from '../testing/test-repo.ts';
import { appendedFaults } from './editor/appended-faults.ts';
import { readDraftAsHistory } from './editor/read-draft.ts';
import { engine } from './engine.ts';
import { ExportSession } from './export-session.ts';
import { importAnything } from './importing.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));
// Node has no canvas, and the built app that a site carries is not under test.
vi.mock('../publish/paged/cover.ts', () => ({ drawCover: async () => new Uint8Array() }));
vi.stubGlobal('fetch', async () => new Response('["classroom.json"]'));

const body = (n) => `# hush\n- question: Which?\n  answer: hush${n}`;
const block = (n) => `\`\`\`check\n${body(n)}\n\`\`\``;
const prose = (n) => `Words.\n\n${block(n)}\n\nMore words.`;

/** The answers that the steps' checks have. All that a learner can see is looked through on the way. */
async function answersIn({ objects, outline }) {
  const answers = [];
  const seen = [await aboutHtml(objects, await readAbout(objects, outline), [])];
  for (const step of numberSteps(outline.steps)) {
    const renderer = new StepRenderer(objects, step);
    const { checks = [], ...shown } = await readerStep(objects, step, renderer);
    answers.push(...checks.flatMap(({ answer }) => answer));
    if (checks.length > 0) expect(shown.intro).toContain('Which?');
    seen.push(shown, await renderer.renderFixed(), await renderer.fragment('rows-0-0'));
    seen.push(searchEntry(step, [], await renderer.searchedText()));
    for (const file of await listFiles(objects, step.after))
      seen.push(await fileLines(objects, file));
  }
  expect(JSON.stringify(seen)).not.toContain('hush');
  return answers.sort();
}

describe.each(Object.keys(CONVENTIONS))('%s', (convention) => {
  const { structure } = CONVENTIONS[convention];
  const hasChapters = !['flat', 'numbered', 'branches'].includes(convention);
  const course = [
    { prose: prose(1), steps: [prose(2), ''] },
    { prose: 'Second.', steps: [block(3), 'Four.'] },
  ];
  const written = [...(hasChapters ? ['hush1'] : []), 'hush2', 'hush3'];

  test('checks are read, hidden, and kept by each form of saving', async () => {
    const repo = writeCourse(convention, course);
    const selection = { structure, to: convention === 'branches' ? 'lesson-02' : 'main' };
    expect(await answersIn(await outlineOf(repo, selection))).toEqual(written);
    const editor = await editorOf(repo, selection);
    const { key, title } = allSteps(editor.draft.steps).find((step) => step.prose === 'Four.');
    await editor.do('reword', null, { key, title, prose: block(4) });
    for (const form of ['merges', 'markers', 'source']) {
      await editor.save(form, { movesTags: form === 'source' });
      const saved = { to: 'saved', structure: form === 'source' ? structure : form };
      expect(await answersIn(await outlineOf(repo, saved)), form).toEqual([...written, 'hush4']);
    }
  });
});

const OTHERS = {
  folders(repo) {
    repo.commit('All', {
      'lesson-1/README.md': `# One\n\n${prose(1)}\n`.replaceAll('\n', '\r\n'),
      'lesson-1/main.py': 'print(1)\n',
      'lesson-2/README.md': `# Two\n\n${block(2)}\n`,
      'lesson-2/main.py': 'print(2)\n',
    });
    return { structure: 'folders' };
  },
  'appended text'(repo) {
    const first = `# Course\n\n${prose(1)}\n`;
    repo.commit('One', { 'README.md': first, 'main.py': 'print(1)\n' });
    repo.commit('Two', { 'README.md': `${first}\n${block(2)}\n` });
    repo.commit('Mend a check', {
      'README.md': `${first.replace('# hush', '# hush!')}\n${block(2)}\n`,
    });
    return { structure: 'flat' };
  },
  Pytch(repo) {
    const text = PYTCH_TEXT.replace('First a sprite.', prose(1));
    writePytch(repo, text.replace('Nothing shows yet.', prose(2)));
    return { structure: 'guide' };
  },
  CodeRoad(repo) {
    const text = CODEROAD_TEXT.replace('Hello.', prose(1)).replace('Write `add`.', prose(2));
    writeCodeRoad(repo, { 'TUTORIAL.md': text });
    return { structure: 'guide', to: '' };
  },
};

test.each(Object.keys(OTHERS))('checks are read, hidden and saved: %s', async (name) => {
  const repo = new TestRepo();
  const selection = OTHERS[name](repo);
  expect(await answersIn(await outlineOf(repo, selection))).toEqual(['hush1', 'hush2']);
  await (await editorOf(repo, selection)).save();
  const saved = await outlineOf(repo, { to: 'saved', structure: 'merges' });
  expect(await answersIn(saved)).toEqual(['hush1', 'hush2']);
});

test('a mistake in appended text has its line in the file, and belongs to one step', async () => {
  const mistaken = 'Words.\n\n```check\n- contians: a\n```\n';
  const { changes } = await rendererFor(
    { 'README.md': mistaken },
    { 'README.md': mistaken + mistaken.replace('Words', 'More') },
  );
  expect(await appendedFaults(changes)).toMatchObject([{ path: 'README.md', line: 9 }]);
});

test('a check in a Tuture guide is a block of code', async () => {
  const lines = body(1)
    .split('\n')
    .map((text) => ({ type: 'code-line', children: [{ text }] }));
  const code = JSON.stringify({ type: 'code-block', lang: 'check', children: lines });
  const repo = writeTuture(new TestRepo(), (json) =>
    json.replace(/"type": "explain",\s*"children": \[/, (start) => `${start}${code},`),
  );
  expect(await answersIn(await outlineOf(repo, { structure: 'guide', to: '' }))).toEqual(['hush1']);
});

test('a draft’s checks are in its site, pack and copy, and in no page', async () => {
  const port = () => ({ postMessage() {} });
  const author = { name: 'Ada', email: '' };
  const setting = { appUrl: 'https://app.invalid/', relay: null, proxy: null, author };
  const files = { 'lesson-1/README.md': prose(1), 'lesson-1/a.py': '1', 'lesson-2/a.py': '2' };
  const given = Object.entries(files).map(([path, text]) => ({
    path: `p/${path}`,
    file: new Blob([text]),
  }));
  const address = { to: 'HEAD', structure: 'folders' };
  const draft = await draftOf((await importAnything(given, job)).repo, address);
  // With no title, the block's first line must not become one.
  await draft.do({
    kind: 'reword',
    key: draft.open.context().draft.steps.at(-1).key,
    title: '',
    prose: block(2),
  });
  const { entry, selected } = await readDraftAsHistory(draft.open, author, job);
  const exports = new ExportSession(entry, selected);
  const unzipped = async (blob) => unzipSync(new Uint8Array(await blob.arrayBuffer()));
  const textOf = (zip) =>
    Object.values(zip)
      .map((bytes) => strFromU8(bytes))
      .join();

  const options = { title: 'T', links: {}, snapshots: true };
  const site = textOf(
    await unzipped(await exports.exportSite(options, {}, setting.appUrl, port())),
  );
  const sealed = [...site.matchAll(/sealed&quot;:&quot;(.*?)&quot;/g)];
  expect(sealed.flatMap(([, text]) => unsealChecks(text))).toMatchObject([
    { answer: ['hush1'] },
    { answer: ['hush2'] },
  ]);
  const epub = textOf(await unzipped(await exports.exportEpub({ title: 'T' }, {}, port())));
  const print = (await exports.printedPages({ title: 'T' }, {}, port())).join();
  for (const text of [site, epub, print]) {
    expect(text).toContain('Which?');
    expect(text).not.toContain('hush');
  }

  const lesson = { id: entry.id, title: 'T', address: { ...address, draft: '1' }, ticks: {} };
  const pack = await unzipped(
    (await engine.writeClass('pack', { title: 'T', lessons: [lesson] }, setting, port())).zip,
  );
  const work = { to: 'HEAD', from: '', isDraft: true };
  const copy = (await engine.bundleUnpushed(entry.id, work, { ...setting, ticks: {} }, port()))
    .file;
  const [, packed] = Object.entries(pack).find(([, bytes]) => /^# v\d git/.test(strFromU8(bytes)));
  for (const file of [new Blob([packed]), copy]) {
    for (const { id } of await listRecords()) await engine.remove(id);
    const { repo } = await importAnything([{ path: 'p.bundle', file }], job);
    const { outline, evidence } = (await draftOf(repo)).selected;
    expect(await answersIn({ objects: evidence.objects, outline })).toEqual(['hush1', 'hush2']);
  }
});
