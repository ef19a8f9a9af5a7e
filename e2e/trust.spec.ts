import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { LIMITS } from '../src/base/limits.ts';
import { scratch } from '../src/testing/test-repo.ts';
import { button, expect, link, resultFrame, step, test } from './support/fixtures.ts';

test('a result page can reach neither a remembered token nor the relay', async ({
  page,
  relayedApp,
  git,
}) => {
  const repo = git.repo();
  const viaRelay = `${relayedApp.url}relay/http/${git.host}/marked.git/info/refs?service=git-upload-pack`;
  repo.commit('Page', {
    'index.html': `<p></p><script type=module>
      const tries = [() => localStorage.getItem('treering.sign-ins'), () => top.localStorage['treering.sign-ins'],
        () => parent.parent.document.body, () => caches.keys(), () => indexedDB.open('treering-library'),
        async () => (await fetch(${JSON.stringify(viaRelay)})).status];
      const seen = [];
      for (const attempt of tries) seen.push(await Promise.resolve().then(attempt).then(String, () => 'shut'));
      await fetch(${JSON.stringify(viaRelay)}, { mode: 'no-cors' }).catch(() => {});
      document.querySelector('p').append(seen.join(' '));
    </script>`,
  });
  git.signIn = 'me:s3cret';
  await page.goto(`${relayedApp.url}?repo=${repo.url}`);
  await page.getByLabel('User name').fill('me');
  await page.getByLabel('Token', { exact: true }).fill('s3cret');
  await page.getByLabel('Remember it on this device').check();
  await button(page, 'Sign in').click();
  await button(page, 'Result').click();
  await expect(resultFrame(page).locator('p')).toHaveText('null shut shut shut shut shut');
  expect(git.requests.filter(({ url }) => url.includes('marked'))).toEqual([]);
});

/** A small bundle whose one object inflates to just over the limit. */
function bundleOfHugeObject() {
  const size = LIMITS.object + 1;
  const header = [0xb0 | (size & 15)];
  for (let rest = size >> 4; rest > 0; rest >>= 7)
    header.push((rest & 127) | (rest > 127 ? 128 : 0));
  const pack = Buffer.concat([
    Buffer.from('PACK\0\0\0\x02\0\0\0\x01'),
    Buffer.from(header),
    deflateSync(Buffer.alloc(size)),
  ]);
  const path = `${scratch()}/huge.bundle`;
  writeFileSync(
    path,
    Buffer.concat([
      Buffer.from(`# v2 git bundle\n${'1'.repeat(40)} refs/heads/main\n\n`),
      pack,
      createHash('sha1').update(pack).digest(),
    ]),
  );
  return path;
}

test('what expands enormously is refused, with the tab alive and the store intact @long', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo();
  repo.commit('Fine', { a: '' });
  let tree = repo.rawTree([['100644', 'leaf', repo.write('blob', 'x'.repeat(100))]]);
  for (let level = 0; level < 9; level++)
    tree = repo.rawTree([...'abcdefghij'].map((name) => ['40000', name, tree]));
  repo.commit('A billion files', {}, { tree });
  repo.commit(`${'<s>'.repeat(101)}Deep`, {}, { branch: 'deep', parents: [] });
  const expectAlert = (words) => expect(page.getByRole('alert').first()).toContainText(words);

  await page.goto(`${app.url}?repo=${repo.url}#2`);
  await expectAlert('200,000 files');
  await link(page, 'Export').click();
  await page.getByLabel('Include snapshots').check();
  await button(page, 'Download site').click();
  await expectAlert('2 GB');
  await page.goto(`${app.url}?repo=${repo.url}&to=deep`);
  await expectAlert('limit of 100');
  await page.goto(`${app.url}?repo=${repo.url}&range=${'1'.repeat(2049)}`);
  await expectAlert('2,048');
  await page.goto(app.url);
  await page.getByLabel('Import').setInputFiles(bundleOfHugeObject());
  await expectAlert('200 MB');

  await git.stop();
  await page.goto(`${app.url}?repo=${repo.url}`);
  await expect(step(page, 1)).toContainText('Fine');
});

test('a fault of our own offers its details, with no token in them', async ({
  page,
  app,
  git,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const repo = git.repo();
  repo.commit('Start', { a: '1' });
  git.signIn = 'me:s3cret';
  await page.goto(`${app.url}?repo=${repo.url.replace('//', '//me:s3cret@')}`);
  await expect(step(page, 1)).toBeVisible();
  await page.workers()[0].evaluate(() => {
    globalThis.Blob = function brokenBlob() {
      throw new TypeError('Broken', { cause: new Error('because of s3cret') });
    };
  });
  await link(page, 'Export').click();
  await button(page, 'Download site').click();
  await button(page.getByRole('alert'), 'Copy details').click();
  const details = await page.evaluate(() => navigator.clipboard.readText());
  expect(details).toMatch(/TypeError: Broken\n +at .*brokenBlob[^]*Caused by: Error: because of/);
  expect(details).not.toContain('s3cret');
});
