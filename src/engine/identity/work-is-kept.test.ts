// A teacher edits and republishes at random, and a pupil updates and writes. Nothing may go astray.
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { ownerOf, setAsideWork } from '../../exercise/stored-work.ts';
import { listFiles } from '../../git/files.ts';
import { readTicks, writeTicks } from '../../library/ticks.ts';
import { gatherWork } from '../../library/tutorial-work.ts';
import { say } from '../../messages/messages.ts';
import { leaves } from '../../rewrite/draft/draft.ts';
import { draftOf, job } from '../../testing/lessons.ts';
import { TestRepo } from '../../testing/test-repo.ts';
import { textIn, typeIn } from '../../testing/work.ts';
import { SaveSession } from '../editor/save-session.ts';
import { engine } from '../engine.ts';
import { importAnything } from '../importing.ts';
import { RepositorySession } from '../repository-session.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));
// The pupil is on another device, so what comes from the pack shares nothing with the teacher's.
vi.mock('../../library/records.ts', async (original) => {
  const real = await original();
  const tutorialOf = (origin) =>
    (origin.kind === 'bundle' ? 'pupil ' : '') + real.tutorialOf(origin);
  return { ...real, tutorialOf };
});

const SCHOOL = 'https://school.invalid/';
const author = { name: 'Ada', email: '' };
const setting = { appUrl: SCHOOL, relay: null, proxy: null, signIns: {}, author };
const port = () => ({ postMessage() {} });
let served = {};
vi.stubGlobal('fetch', async (url) => {
  const path = new URL(url).pathname.slice(1);
  return new Response(path.startsWith('lessons/') ? served[path] : '["classroom.json"]');
});

/** A step is known here by the marks in its prose, which Treering does not pair steps by. */
const marksIn = (text) => text.match(/mark\d+/g) ?? [];

class Teacher {
  made = 0;
  repo = new TestRepo();

  constructor(name) {
    this.name = name;
  }

  fresh() {
    const n = ++this.made;
    const text = `print(${n})\nprint("${n}")\n`;
    return {
      title: `Part ${'abcdefghijklmnopqrstuvwxyz'[n]}`,
      prose: `mark${n}`,
      path: `${n}.py`,
      text,
    };
  }

  /** Writes `main` anew with git, and imports it. */
  async rewrite(steps) {
    delete this.repo.tips.main;
    for (const { title, prose, files } of steps) this.repo.commit(`${title}\n\n${prose}`, files);
    const file = new Blob([this.repo.bundleBytes()]);
    const { repo } = await importAnything([{ path: `${this.name}.bundle`, file }], job);
    this.key = repo;
    this.draft = await draftOf(repo, { to: 'main', structure: 'flat' });
  }

  async act(kind, pick) {
    const all = leaves(this.draft.open.context().draft.steps);
    const step = all[pick % all.length];
    const { key, title, prose } = step;
    const run = this.draft.do;
    if (kind === 'retitle') return run({ kind: 'reword', key, title: `${title}!`, prose });
    // Undoing a part of a new step would take its mark away.
    const [last = 'Add'] = this.draft.open.undoList.names.undo;
    if (kind === 'undo') return say(last).startsWith('Add') || run({ kind: 'travel', by: -1 });
    if (kind === 'squash')
      return run({
        kind,
        keys: all
          .slice(pick % all.length)
          .slice(0, 2)
          .map((each) => each.key),
      });
    if (kind === 'drop' && all.length < 4) return;
    if (kind === 'elsewhere') return this.mendElsewhere(pick);
    if (kind !== 'add-step') return run({ kind, keys: [key] });
    await run({ kind, keys: [key] });
    const added = leaves(this.draft.open.context().draft.steps).find(
      (each) => !all.some((old) => old.key === each.key),
    );
    const { path, text, ...words } = this.fresh();
    await run({ kind: 'reword', key: added.key, ...words });
    await run({ kind: 'add-files', key: added.key, files: [{ path, content: Buffer.from(text) }] });
  }

  /** Saves the draft as a branch, takes that away, and mends one step's title or code there. */
  async mendElsewhere(pick) {
    const request = { name: `saved-${++this.made}`, form: 'merges', movesTags: false };
    await new SaveSession(this.draft.open).save(request, author, port());
    const saved = await draftOf(this.key, { to: request.name, structure: 'merges' });
    await (await this.read({ to: request.name, structure: 'merges' })).info();
    const { objects } = saved.selected.evidence;
    const steps = [];
    const seen = new Set();
    for (const { title, prose, patches } of leaves(saved.open.context().draft.steps)) {
      const files = {};
      for (const { path, id } of await listFiles(objects, patches.at(-1).after)) {
        if (!seen.has(path)) files[path] = Buffer.from(await objects.blob(id)).toString();
        seen.add(path);
      }
      steps.push({ title, prose, files });
    }
    const mended = steps[pick % steps.length];
    const [path] = Object.keys(mended.files);
    if (pick % 2 === 0 && path) mended.files[path] += '# mended\n';
    else mended.title += '?';
    await this.draft.open.discard();
    await this.rewrite(steps);
  }

  async read(selection) {
    const origin = { kind: 'import', url: '', key: this.key, name: '' };
    const session = await RepositorySession.open(
      origin,
      { target: null, revisions: [] },
      setting,
      job,
    );
    return session.openTutorial(selection, setting, port());
  }

  async publish() {
    const address = { to: 'main', structure: 'flat', draft: '1' };
    const lesson = { id: this.draft.entry.id, title: 'Lesson', address };
    const { zip } = await engine.writeClass(
      'pack',
      { title: '', lessons: [lesson] },
      setting,
      port(),
    );
    served = unzipSync(new Uint8Array(await zip.arrayBuffer()));
    return JSON.parse(Buffer.from(served['classroom.json'])).lessons[0];
  }
}

/** Opens a pack's lesson as the app does, and returns its steps with their marks. */
async function pupilOpens({ address, edition }) {
  const listed = { edition, url: new URL(address.repo, SCHOOL).href, earlier: [] };
  const session = await engine.open({ ...address, to: '', from: '', listed }, setting, port());
  const tutorial = await session.openTutorial({}, setting, port());
  const { id, contents } = tutorial.info();
  await gatherWork(id);
  const steps = [];
  for (const entry of contents.filter(({ size }) => size === 0))
    steps.push({ id: entry.id, marks: marksIn((await tutorial.step(entry.number)).intro) });
  return { tutorial: id, contents, steps };
}

const ACTIONS = [
  'retitle',
  'add-step',
  'drop',
  'up',
  'down',
  'group',
  'squash',
  'undo',
  'elsewhere',
];
const editions = fc.array(
  fc.array(fc.tuple(fc.constantFrom(...ACTIONS), fc.nat(9)), { maxLength: 4 }),
  {
    minLength: 2,
    maxLength: 3,
  },
);

test('after any edits, republishing and updates, all work is on its step or set aside', async () => {
  let runs = 0;
  const seen = { stayed: 0, setAside: 0 };
  const property = fc.asyncProperty(editions, async (series) => {
    const teacher = new Teacher(`lesson-${runs++}`);
    const first = Array.from({ length: 5 }, () => teacher.fresh());
    await teacher.rewrite(
      first.map(({ path, text, ...words }) => ({ ...words, files: { [path]: text } })),
    );
    const written = new Set();
    const addresses = new Set();
    for (const actions of [[], ...series]) {
      for (const [kind, pick] of actions) {
        // The editor refuses some, such as moving the first step up.
        await teacher.act(kind, pick).catch((error) => expect(error.code).toBe('cannot-rewrite'));
      }
      const lesson = await teacher.publish();
      expect(addresses.add(lesson.address.repo).size).toBe(1);
      const { tutorial, contents, steps } = await pupilOpens(lesson);
      const aside = (await setAsideWork({ tutorial, contents })).map(
        ({ version }) => version.edits['a.py'],
      );
      const ticks = await readTicks(ownerOf({ tutorial }));
      const onSteps = [];
      const untouched = [];
      for (const { id, marks } of steps) {
        const text = await textIn(tutorial, id);
        // A squashed step goes on as one of those in it.
        if (text || written.has(marks[0])) expect(marks).toContain(text);
        expect(ticks.has(id)).toBe(text !== undefined);
        if (text) onSteps.push(text);
        else untouched.push({ id, mark: marks[0] });
      }
      expect([...onSteps, ...aside].sort()).toEqual([...written].sort());
      seen.stayed += onSteps.length;
      seen.setAside += aside.length;
      for (const { id, mark } of untouched) {
        await typeIn(tutorial, id, mark);
        await writeTicks(ownerOf({ tutorial }), new Map([[id, true]]));
        written.add(mark);
      }
    }
  });
  await fc.assert(property, { seed: 22, numRuns: Number(process.env.FUZZ_RUNS ?? 6) });
  expect(Math.min(seen.stayed, seen.setAside)).toBeGreaterThan(0);
});
