// Plants a marker in everything private, makes every output as the page would, and looks for them there.
import 'fake-indexeddb/auto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { listRecords } from '../library/records.ts';
import { allIn, allInGit } from '../testing/all-in.ts';
import { draftOf, job } from '../testing/lessons.ts';
import { gitServer } from '../testing/servers.ts';
import { scratch, TestRepo } from '../testing/test-repo.ts';
import { BranchSession } from './branch-session.ts';
import { readDraftAsHistory } from './editor/read-draft.ts';
import { engine } from './engine.ts';
import { ExportSession } from './export-session.ts';
import { importAnything } from './importing.ts';
import { pickLessons } from './pick-lessons.ts';
import { RepositorySiteSession } from './repository-site-session.ts';

vi.hoisted(() => vi.stubGlobal('TREERING_BUILD', 'test'));
// Node has no canvas. The cover is drawn from the title and the author alone.
vi.mock('../publish/paged/cover.ts', () => ({ drawCover: async () => new Uint8Array() }));

const PUBLIC = 'forallpupils';
const secret = (what) => `hushhush${what}`;
const secretsIn = (text) => [...new Set(text.match(/hushhush[a-z]+/g))].sort();

const server = await gitServer();
afterAll(() => server.stop());
const port = () => ({ postMessage() {} });
const author = { name: 'Ada', email: `${secret('email')}@example.org` };
const setting = { appUrl: 'https://app.invalid/', relay: null, proxy: null, author };

// The built app, which sites and packs carry, is not under test.
const realFetch = fetch;
vi.stubGlobal('fetch', async (url, options) =>
  String(url).startsWith(setting.appUrl)
    ? new Response('["classroom.json"]')
    : realFetch(url, options),
);

const WAYS_IN = ['clone', 'collected clone', 'bundle', 'bundle with no origin', 'files'];
const cases = fc.record({
  isOfFolders: fc.boolean(),
  cameAs: fc.constantFrom(...WAYS_IN),
  isEdited: fc.boolean(),
  besideFolder: fc.constantFrom('', 'teacher/', 'data/', 'lib/private/'),
  link: fc.constantFrom(
    `https://me:${secret('link')}@example.org/{path}`,
    `https://me:2024/${secret('link')}@example.org/{path}`,
    `https://example.org/{path}?v=1&token=${secret('link')}`,
    `../{path}#access_token=${secret('link')}`,
  ),
});

const quoting = (...places) => places.map((each) => `~~~\ngit://.git/${each}\n~~~\n`).join('');

function lessonFiles({ isOfFolders, besideFolder }) {
  const program = `print(open("../data/words.txt").read(), "${PUBLIC}")\n`;
  if (!isOfFolders) return { 'main.py': program };
  return {
    'README.md': 'A course. Your teacher has the marks.\n',
    ...Object.fromEntries([1, 2, 3].map((n) => [`lesson-${n}/main.py`, `${program}# ${n}\n`])),
    'lesson-2/README.md': `# Two\n\n${quoting(`${besideFolder}marks.csv#HEAD`, '#..HEAD')}`,
    'README-teacher.md': secret('beside'),
    'data/words.txt': 'sharedwords\n',
    [`${besideFolder}marks.csv`]: secret('beside'),
    [`${besideFolder}${secret('beside')}.md`]: 'Answers',
  };
}

const given = (files) =>
  Object.entries(files).map(([path, text]) => ({ path: `p/${path}`, file: new Blob([text]) }));

/** What the teacher chooses under Import. */
function teachersFiles(planted) {
  const { cameAs, isOfFolders } = planted;
  const files = lessonFiles(planted);
  if (cameAs === 'files') {
    const ignored = secret('ignored');
    const rules = { '.gitignore': '*.key\n', 'lesson-1/.gitignore': 'keys/\n' };
    const inside = isOfFolders ? 'lesson-1/' : '';
    const paths = [`${inside}a.key`, `${inside}.env.production`, 'lesson-1/keys/a.txt'];
    return given({ ...files, ...rules, ...Object.fromEntries(paths.map((p) => [p, ignored])) });
  }
  const origin = new TestRepo();
  origin.commit('Begin', {
    ...files,
    ...(isOfFolders && { 'lesson-1/old.py': secret('deleted') }),
  });
  const tip = origin.commit(`Go on\n\n${quoting('x#old', 'notes.txt#work')}`, {
    'lesson-1/old.py': null,
    'notes.txt': 'Notes\n',
  });
  origin.commit(secret('unticked'), { x: secret('unticked') }, { branch: 'old', parents: [tip] });
  origin.git('tag', '-a', '-m', secret('untickedtag'), 'hint', tip);
  origin.git('tag', '-a', '-m', secret('replaced'), 'welcome', tip);

  const clone = join(scratch(), 'clone');
  origin.git('clone', '--quiet', origin.path, clone);
  const git = (...args) => origin.git('-C', clone, ...args);
  git('fetch', '--quiet', '--tags');
  git('switch', '--quiet', '-c', secret('unpushed'));
  writeFileSync(join(clone, 'notes.txt'), secret('unpushed'));
  git('commit', '--quiet', '-am', secret('unpushed'));
  git('branch', 'work');
  git('switch', '--quiet', 'main');
  git('tag', '-a', '-m', secret('tag'), secret('tag'), tip);
  if (cameAs.startsWith('bundle')) {
    const path = join(scratch(), 'p.bundle');
    const refs = cameAs === 'bundle' ? ['--all'] : ['HEAD', '--branches', '--tags'];
    git('bundle', 'create', '--quiet', path, ...refs);
    return [{ path: 'p.bundle', file: new Blob([readFileSync(path)]) }];
  }
  git('remote', 'set-url', 'origin', `https://me:${secret('remote')}@example.org/p.git`);
  if (cameAs === 'collected clone') git('gc', '--quiet');
  const paths = readdirSync(clone, { recursive: true }).filter((path) =>
    statSync(join(clone, path)).isFile(),
  );
  return given(Object.fromEntries(paths.map((path) => [path, readFileSync(join(clone, path))])));
}

/** By name, each as text. */
async function outputsOf(planted) {
  // It would be taken for a new edition of the case before.
  for (const { id } of await listRecords()) await engine.remove(id);
  const { repo } = await importAnything(teachersFiles(planted), job);
  const hasGit = planted.cameAs !== 'files';
  const address = {
    to: hasGit ? 'main' : 'HEAD',
    structure: planted.isOfFolders ? 'folders' : 'flat',
  };
  const draft = await draftOf(repo, address);
  const { entry } = draft;
  const branches = new BranchSession(entry.repository, entry.origin);
  if (hasGit) await branches.retag('welcome', 'Welcome', { name: 'Ada', email: '' });
  const unticks = { 'branch old': false, 'tag hint': false };
  const ticks = { ...unticks, 'tag welcome': true };

  const saved = await draftOf(repo, address);
  let read = saved;
  if (planted.isEdited) {
    const steps = () => saved.open.context().draft.steps;
    for (const title of ['Kept', secret('dropped')]) {
      await saved.do({ kind: 'add-step', keys: [steps().at(-1).key] });
      const { key } = steps().at(-1);
      await saved.do({ kind: 'reword', key, title, prose: '' });
      await saved.do({
        kind: 'add-files',
        key,
        files: [{ path: `${title}.py`, content: Buffer.from(title) }],
      });
    }
    await saved.do({ kind: 'drop', keys: [steps().at(-1).key] });
    read = await readDraftAsHistory(saved.open, author, job);
  }

  const exports = new ExportSession(read.entry, read.selected);
  const { link } = planted;
  const site = { title: 'T', links: { result: link, source: link }, snapshots: true };
  const drafted = { ...address, draft: planted.isEdited ? '1' : '', result: link };
  const lesson = { id: entry.id, title: 'T', address: drafted, ticks };
  const work = { to: address.to, from: '', isDraft: true };
  const code = await new RepositorySiteSession(entry, saved.selected).write(
    {
      title: 'T',
      repositories: [entry.id],
      choices: { [entry.id]: { ticks: planted.isOfFolders ? unticks : ticks, clone: link } },
      configuration: null,
      tutorial: { ...site, appUrl: setting.appUrl },
    },
    port(),
  );
  const files = {
    site: await exports.exportSite(site, ticks, setting.appUrl, port()),
    epub: await exports.exportEpub({ title: 'T' }, ticks, port()),
    print: (await exports.printedPages({ title: 'T' }, ticks, port())).join(),
    pack: (await engine.writeClass('pack', { title: 'T', lessons: [lesson] }, setting, port())).zip,
    classFile: (await engine.writeClass('file', { lessons: [lesson] }, setting, port())).zip,
    copy: (await engine.bundleUnpushed(entry.id, work, { ...setting, ticks }, port())).file,
    code: code.zip,
  };
  const outputs = {};
  for (const [name, file] of Object.entries(files)) outputs[name] = await allIn(file);
  if (!hasGit) return outputs;

  const sharing = { branch: 'main', lessonTags: [], ticks };
  outputs.bundle = await allIn((await branches.bundle(sharing, port())).file);
  const remote = server.repo(entry.id);
  await branches.push({ ...sharing, remote: remote.url }, setting, port());
  return { ...outputs, push: allInGit(remote) };
}

test('nothing private is in any output', async () => {
  const property = fc.asyncProperty(cases, async (planted) => {
    for (const [name, text] of Object.entries(await outputsOf(planted))) {
      // These are of a git branch itself, which is chosen with all its files and history.
      const isPushed = /clone$|^bundle$/.test(planted.cameAs);
      const isWholeBranch = ['bundle', 'push'].includes(name) || (name === 'code' && isPushed);
      const chosen = isWholeBranch ? [secret('beside'), secret('deleted')] : [];
      expect(
        secretsIn(text).filter((each) => !chosen.includes(each)),
        name,
      ).toEqual([]);
      expect(text, name).toContain(PUBLIC);
      if (planted.isOfFolders && ['site', 'pack', 'copy'].includes(name))
        expect(text, name).toContain('sharedwords');
      if (['site', 'pack', 'code'].includes(name)) expect(text, name).toMatch(/^\.nojekyll$/m);
    }
  });
  // Each way in is tried with a course of folders, whatever the seed.
  const examples = WAYS_IN.map((cameAs, index) => [
    { ...fc.sample(cases, { seed: index, numRuns: 1 })[0], cameAs, isOfFolders: true },
  ]);
  await fc.assert(property, { seed: 7, numRuns: 12, examples, endOnFailure: true });
});

test('lessons go out with their authors’ names and licence, and no history or other lesson', async () => {
  const exercise = (folder, word, answer) => ({
    [`exercises/${folder}/README.md`]: `# ${folder}\n\n${word} ![](picture.svg)\n`,
    [`exercises/${folder}/picture.svg`]: `<svg>${word}</svg>`,
    [`exercises/${folder}/app.py`]: `# ${word}\n`,
    [`exercises/${folder}/solution.hide.py`]: `print("${answer}")\n`,
  });
  const origin = new TestRepo();
  const first = origin.commit(secret('message'), {
    'learn.json': '{}',
    LICENSE: 'Share it freely.\n',
    'old.txt': secret('deleted'),
    'marks.csv': secret('beside'),
    ...exercise('01-One', PUBLIC, secret('answer')),
    ...exercise('02-Two', secret('unpicked'), secret('unpicked')),
  });
  const tip = origin.commit(secret('message'), { 'old.txt': null });
  origin.git('tag', '-a', '-m', secret('tag'), 'v1', tip);
  const [name, email] = origin.git('log', '-1', '--format=%an%n%ae').trim().split('\n');
  const path = join(scratch(), 'p.bundle');
  origin.git('bundle', 'create', '--quiet', path, '--all');
  const { repo } = await importAnything(
    [{ path: 'p.bundle', file: new Blob([readFileSync(path)]) }],
    job,
  );
  const course = await draftOf(repo);
  const own = await draftOf(
    await pickLessons(course.entry, course.selected, { title: 'T', numbers: ['1'] }, job),
  );

  for (const { entry, selected } of [course, own]) {
    const give = async (answers) => {
      const lessons = [{ id: entry.id, title: 'T', address: {}, answers }];
      return (await engine.writeClass('pack', { title: 'T', lessons }, setting, port())).zip;
    };
    const site = { title: 'T', links: {}, snapshots: true };
    const outputs = {
      site: await new ExportSession(entry, selected).exportSite(site, {}, setting.appUrl, port()),
      shown: await give('shown'),
      none: await give('none'),
    };
    for (const [way, file] of Object.entries(outputs)) {
      const text = await allIn(file);
      const chosen = [
        way !== 'none' && secret('answer'),
        entry === course.entry && secret('unpicked'),
      ];
      expect(secretsIn(text), way).toEqual(chosen.filter(Boolean));
      for (const wanted of [PUBLIC, name, 'Share it freely.']) expect(text, way).toContain(wanted);
      // The site of a whole course links each lesson to its folder on the forge.
      const commits = way === 'site' && entry === course.entry ? [first] : [first, tip];
      for (const unwanted of [email, ...commits]) expect(text, way).not.toContain(unwanted);
    }
  }
});
