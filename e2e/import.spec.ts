import { randomBytes } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { LIMITS } from '../src/base/limits.ts';
import { compress, ZipWriter } from '../src/publish/zip/zip-writer.ts';
import { staticServer } from '../src/testing/servers.ts';
import { scratch, TestRepo } from '../src/testing/test-repo.ts';
import { button, expect, expectAccessible, link, status, step, test } from './support/fixtures.ts';
import { dumpStoredData } from './support/stored-data.ts';

/** A working clone with packed and loose refs, and packed and loose objects. */
function project() {
  const repo = new TestRepo();
  repo.commit('First', { 'a.txt': randomBytes(3000).toString('hex') });
  repo.commit('Side', { b: '' }, { branch: 'leçon', parents: [repo.tips.main] });
  repo.git('gc', '--quiet');
  repo.commit('Second', { 'a.txt': 'two\n' });
  const folder = `${scratch()}/My project`;
  repo.git('clone', '--quiet', repo.path, folder);
  return { repo, folder };
}

function fileOf(name, content) {
  const path = `${scratch()}/${name}`;
  writeFileSync(path, content);
  return path;
}

function zipOf(folder, rename) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(`${folder}/${path}`).isFile(),
  );
  const files = paths.map((path) => [rename(path), readFileSync(`${folder}/${path}`)]);
  return zipSync(Object.fromEntries(files));
}

async function importFile(page, app, path, label = 'Import') {
  await page.goto(app.url);
  await page.getByLabel(label, { exact: true }).setInputFiles(path);
}

async function expectWhole(page, steps = 2) {
  await expect(page.getByText(new RegExp(`^${steps} steps?$`))).toBeVisible();
  await page.getByRole('button', { name: 'Choose a branch or range' }).click();
  await expect(page.getByRole('dialog')).toContainText('You are reading main.');
  await page.keyboard.press('Escape');
}

test('bundles, folders and zips all give the same history @long', async ({ page, app }) => {
  const { repo, folder } = project();
  const given = [
    [repo.bundle()],
    [folder, 'Choose a folder'],
    [
      fileOf(
        'windows.zip',
        zipOf(folder, (path) => `My project/${path}`.replaceAll('/', '\\')),
      ),
    ],
  ];
  for (const [path, label] of given) {
    await importFile(page, app, path, label);
    await expectWhole(page);
    await page.goto(`${page.url()}&to=leçon#2`);
    await expect(step(page, 2)).toHaveAttribute('data-commit', repo.tips['leçon']);
    await page.goto(app.url);
    await button(page, 'Remove').click();
    await button(page, 'Remove it').click();
    await expect(page.getByRole('status')).toContainText('Removed');
  }
});

test('a folder can be dropped, and a bundle opened by its address', async ({
  page,
  app,
  context,
}) => {
  const { repo, folder } = project();
  await page.goto(app.url);
  await expect(page.getByLabel('Import')).toBeEnabled();
  const session = await context.newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 300,
      data: { items: [], files: [folder], dragOperationsMask: 1 },
    });
  }
  await expectWhole(page);

  const host = await staticServer(dirname(repo.bundle()), '', { cors: true });
  await page.goto(`${app.url}?repo=${host.url}project.bundle`);
  await expectWhole(page);
  await host.stop();
});

test('a shallow clone opens with a note, and a thin bundle once its base is stored', async ({
  page,
  app,
}) => {
  const { repo } = project();
  const shallow = `${scratch()}/shallow`;
  repo.git('clone', '--quiet', '--depth=1', `file://${repo.path}`, shallow);
  await importFile(page, app, shallow, 'Choose a folder');
  await expectWhole(page, 1);
  await expect(page.getByText('shallow copy')).toBeVisible();

  await importFile(page, app, repo.bundle());
  await expectWhole(page);
  repo.commit('Third', { c: '' });
  await importFile(page, app, repo.bundle('main~1..main'));
  await expectWhole(page, 3);
});

test('files with no history become a lesson, and the page says how', async ({ page, app }) => {
  const { repo } = project();
  const archive = `${scratch()}/download.zip`;
  repo.git('archive', '--prefix=project-1.0/', `--output=${archive}`, 'main');
  await importFile(page, app, archive);
  await expect(step(page, 1)).toContainText('a.txt');
  await status(page, /1 file became the first step.*paste its address/);

  const course = `${scratch()}/Loops`;
  for (const path of ['step1/main.py', 'step2/main.py', 'node_modules/x/index.js']) {
    mkdirSync(dirname(`${course}/${path}`), { recursive: true });
    writeFileSync(`${course}/${path}`, `# ${path}\n`);
  }
  await importFile(page, app, course, 'Choose a folder');
  await status(page, /a new lesson of 2 steps.*Left out: node_modules\.\s*$/);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Loops');
  await expect(step(page, 1)).toContainText('# step1/main.py');
  await expectAccessible(page);
  await link(page, 'Edit').click();
  await expect(page.getByRole('listbox', { name: 'Steps' }).getByRole('option')).toHaveCount(2);
});

test('bad files are refused by name, with nothing half-imported', async ({ page, app }) => {
  const { repo, folder } = project();
  const bundle = readFileSync(repo.bundle());
  const zip = Buffer.from(zipOf(folder, (path) => path));
  const huge = fileOf('huge.bundle', bundle);
  truncateSync(huge, LIMITS.download + 1);
  const [bomb, megabyte] = [new ZipWriter(), compress(new Uint8Array(1024 * 1024))];
  for (let n = 0; n < 2049; n++) bomb.add(`file${n}`, megabyte);
  const liar = Buffer.from(zipSync({ 'a.txt': new Uint8Array(8 * 1024 * 1024) }));
  for (const at of [22, liar.lastIndexOf('PK\x01\x02') + 24]) liar.writeUInt32LE(100, at);
  const blob = repo.git('rev-parse', 'main:a.txt');
  const objectFile = `${folder}/.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`;
  rmSync(objectFile);
  const lacking = fileOf(
    'lacking.zip',
    zipOf(folder, (path) => path),
  );
  writeFileSync(objectFile, 'not zlib');

  const refusals = [
    [
      fileOf(
        'bent.bundle',
        bundle.map((byte, at) => (at === 900 ? byte ^ 1 : byte)),
      ),
      'checksum',
    ],
    [repo.bundle('main~1..main'), 'only the later part'],
    [fileOf('cut.bundle', bundle.subarray(0, -100)), 'cut short'],
    [fileOf('cut.zip', zip.subarray(0, -100)), 'zip cannot be opened'],
    [fileOf('headless.zip', zipSync({ 'p/a.txt': zip, 'p/.git/index': zip })), 'is damaged'],
    [fileOf('litter.zip', zipSync({ 'p/.DS_Store': randomBytes(9) })), 'no files'],
    [fileOf('essay.txt', 'Hello'), 'neither a git bundle nor a zip'],
    [lacking, 'lacks a part'],
    [
      fileOf(
        'damaged.zip',
        zipOf(folder, (path) => path),
      ),
      'cut short or altered',
    ],
    [huge, '500 MB'],
    [fileOf('liar.zip', liar), 'zip cannot be opened'],
    [fileOf('bomb.zip', Buffer.from(await bomb.finish().arrayBuffer())), '2 GB'],
  ];
  await page.goto(app.url);
  for (const [path, words] of refusals) {
    // Or the refusal before would pass for this one.
    await expect(page.getByRole('alert').filter({ hasText: words })).toHaveCount(0);
    await page.getByLabel('Import', { exact: true }).setInputFiles(path);
    await expect(page.getByRole('alert')).toContainText(words);
  }
  const { databases } = JSON.parse(await dumpStoredData(page));
  // Every device has a learner from its first visit.
  delete databases['treering-learners'];
  expect(Object.values(databases).flatMap(({ stores }) => Object.values(stores).flat())).toEqual(
    [],
  );
  await page.reload();
  await expect(page.getByText('On this device')).toHaveCount(0);
});
