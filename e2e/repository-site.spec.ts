import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { scratch } from '../src/testing/test-repo.ts';
import {
  button,
  download,
  expect,
  expectAccessible,
  link,
  resultFrame,
  status,
  step,
  test,
  unzipped,
} from './support/fixtures.ts';

const DOWNLOAD = 'Download repository site';
const MARKUP = '<video src=x onerror=alert(1)>';
const CONFIG =
  '[gitsy_outputs]\ntemplate_root = "t"\ntemplates = [{ kind = "repo_list", template = "list.html", output = "index.html" }]\n';

function project(git) {
  const repo = git.repo('oak');
  repo.commitMany(52, (n) => ({
    message: `Ring ${n + 1}`,
    files: { 'rings.js': `let rings = ${n};\n` },
  }));
  for (const name of ['v0.9.0', 'v0.10.0', 'v1.0.0-rc.1', 'v1.0.0', 'nightly'])
    repo.git('tag', name);
  repo.commit(
    'Try a graft',
    { 'graft.txt': 'x' },
    { branch: 'try/<b>', parents: [repo.tips.main] },
  );
  repo.commit(`${MARKUP}\n\n${MARKUP}`, {
    'README.md': `# Oak\n\n${MARKUP} <img src=x onerror=alert(1)> [guide](docs/guide.md#use), [gone](gone.md), [x](javascript:alert(1))`,
    'docs/guide.md': '## Use\n\n[up](../rings.js#L1), [here](.), ![leaf](leaf.svg)',
    'docs/leaf.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    [`odd/${MARKUP}`]: MARKUP,
    'odd/é #1?%20.txt': 'accents',
    'odd/a': 'lower',
    'odd/A': 'upper',
    'odd/a.html/index': 'in the way',
    [`odd/${'é'.repeat(127)}`]: 'long',
    'odd/link': { mode: '120000', content: '../../etc' },
    'odd/module': { mode: '160000', id: '1'.repeat(40) },
    'config.toml': CONFIG,
    't/list.html': 'Own design for {{ repos.0.name }}',
  });
  return repo;
}

async function openExport(page, app, repo) {
  await page.goto(`${app.url}?repo=${encodeURIComponent(repo.url)}&view=export`);
  await page.getByText('More repositories, the tutorial').click();
}

async function chooseTemplates(page, files) {
  const folder = join(scratch(), 'theme');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  await page.getByLabel('Templates from a folder').setInputFiles(folder);
  await status(page, 'The site will follow theme/config.toml');
}

const visit = (page, folder, path) => page.goto(pathToFileURL(join(folder, path)).href);

test('every link of the default site works from a folder, and no text is markup', async ({
  page,
  app,
  git,
}) => {
  test.slow();
  const other = git.repo('tutorial');
  other.commit('Sprout', { 'a.txt': 'a' });
  await openExport(page, app, other);
  await openExport(page, app, project(git));
  await page
    .getByRole('group', { name: 'Repositories in the site' })
    .getByLabel('tutorial')
    .check();
  await page.getByLabel('Add the tutorial').check();
  const folder = unzipped(await download(page, DOWNLOAD));

  // The browser parses each page. Visiting them all would take several times as long.
  await page.goto('about:blank');
  const reached = new Set(['index.html', '404.html'].map((name) => join(folder, name)));
  for (const path of reached) {
    expect(existsSync(path), path).toBe(true);
    if (!path.endsWith('.html') || path.startsWith(join(folder, 'tutorial/'))) continue;
    const { addresses, intruders } = await page.evaluate(
      (html) => {
        const parsed = new DOMParser().parseFromString(html, 'text/html');
        const links = [...parsed.querySelectorAll('a, link[rel=stylesheet]')];
        return {
          addresses: links.map((each) => each.getAttribute('href')),
          intruders: parsed.querySelectorAll('script, [onerror], b, button, base').length,
        };
      },
      readFileSync(path, 'utf8'),
    );
    expect(intruders, path).toBe(0);
    for (const address of addresses)
      reached.add(fileURLToPath(new URL(address, pathToFileURL(path))));
  }
  const pages = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((path) => !path.startsWith(join(folder, 'tutorial/')) && !path.endsWith('.nojekyll'));
  expect(pages.filter((path) => !reached.has(path))).toEqual([]);
  expect(new Set(pages.map((path) => path.toLowerCase())).size).toBe(pages.length);
  expect(reached).toContain(join(folder, 'tutorial~2/files/a.txt.html'));

  await visit(page, folder, 'oak/index.html');
  await link(page, 'guide').click();
  await expect(page.locator(':target')).toHaveText('Use');
  await expect(page.getByAltText('leaf')).toBeVisible();
  await link(page, 'up').click();
  await expect(page.locator(':target .h-keyword')).toHaveCSS('color', 'rgb(143, 32, 119)');
  await link(page, 'Tags').click();
  await expect(page.locator('main a')).toHaveText([
    'v1.0.0',
    'v1.0.0-rc.1',
    'v0.10.0',
    'v0.9.0',
    'nightly',
  ]);
  await link(page, 'History').click();
  await link(page, 'Older →').click();
  await link(page, 'Ring 2').click();
  await expect(page.locator('.row')).toHaveText(['let rings = 0;', 'let rings = 1;']);
  await link(page, 'Tutorial').click();
  await expect(step(page, '1')).toContainText('Ring 1');
});

async function expectAccessibleWideAndNarrow(page) {
  for (const [colorScheme, width] of [
    ['light', 1280],
    ['dark', 360],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await expectAccessible(page);
  }
}

test('the card and the default site pass axe: light and wide, dark and narrow @long', async ({
  page,
  app,
  git,
}) => {
  test.slow();
  const repo = project(git);
  await openExport(page, app, repo);
  const folder = unzipped(await download(page, DOWNLOAD));
  await expectAccessibleWideAndNarrow(page);
  const inside = [
    'index',
    'history',
    'branches',
    'tags',
    'files/odd',
    'files/docs/guide.md',
    'files/rings.js',
    `commit/${repo.tips.main}`,
  ];
  for (const path of ['index', '404', ...inside.map((name) => `oak/${name}`)]) {
    await visit(page, folder, `${path}.html`);
    await expectAccessibleWideAndNarrow(page);
  }
});

test('the preview can be browsed, and the repository’s own templates are offered', async ({
  page,
  app,
  git,
}) => {
  await openExport(page, app, project(git));
  await button(page, 'Preview repository site').click();
  await link(resultFrame(page).getByRole('main'), 'oak').click();
  await link(resultFrame(page), 'guide').click();
  await expect(resultFrame(page).getByRole('heading', { name: 'Use' })).toBeVisible();
  await button(page, 'Close').click();

  await page.getByLabel('Design').selectOption('config.toml, from this repository');
  const folder = unzipped(await download(page, DOWNLOAD));
  expect(readFileSync(join(folder, 'index.html'), 'utf8')).toBe('Own design for oak');
  await expect(page.getByText('The design and its files came from main.')).toBeVisible();
});

test('a stranger’s template cannot reach the app, hang it or leave the zip', async ({
  page,
  app,
  git,
}) => {
  await openExport(page, app, project(git));
  const script = `<body><script>
    const attempt = (reach) => { try { return reach(); } catch { return 'refused'; } };
    document.body.append([origin, attempt(() => top.document.title)].join(' '));
  </script>`;
  await chooseTemplates(page, { 'config.toml': `threads = 2\n${CONFIG}`, 't/list.html': script });
  await button(page, 'Preview repository site').click();
  await expect(resultFrame(page).getByText('null refused')).toBeVisible();
  await button(page, 'Close').click();
  await expect(page.getByText('threads is ignored')).toBeVisible();

  const loop = '{% for a in range(end=99999) %}';
  await chooseTemplates(page, {
    'config.toml': CONFIG,
    't/list.html': `\n${loop}${loop}{% endfor %}{% endfor %}`,
  });
  await button(page, DOWNLOAD).click();
  await expect(page.getByRole('alert')).toContainText(
    'theme/t/list.html, line 2: This page takes more than the limit',
  );

  await chooseTemplates(page, {
    'config.toml': CONFIG.replace('index', '../index'),
    't/list.html': '',
  });
  await button(page, DOWNLOAD).click();
  await expect(page.getByRole('alert')).toContainText(
    'line 3: The output “../index.html” would be outside',
  );
});

test('writing can be cancelled @long', async ({ page, app, git }) => {
  const repo = git.repo();
  repo.commitMany(3000, (n) => ({ message: `${n}`, files: { 'a.js': `${n}` } }));
  await openExport(page, app, repo);
  await button(page, DOWNLOAD).click();
  await status(page, 'Writing project');
  await button(page, 'Cancel').click();
  await status(page, 'Cancelled.');
});

test('a README.rst is rendered, and its badge loads in the download and not in the preview', async ({
  page,
  app,
  git,
}) => {
  const repo = git.repo('oak');
  repo.commit('Start', {
    'README.rst': `Oak\n===\n\n.. image:: ${app.url}icon-192.png?badge\n   :alt: Build`,
  });
  const badges = [];
  page.on('request', (request) => request.url().endsWith('?badge') && badges.push(request));
  await openExport(page, app, repo);
  await button(page, 'Preview repository site').click();
  await link(resultFrame(page), 'oak').last().click();
  await expect(link(resultFrame(page), 'Picture: Build')).toBeVisible();
  await button(page, 'Close').click();
  const folder = unzipped(await download(page, DOWNLOAD));
  expect(badges).toEqual([]);
  await page.goto(pathToFileURL(join(folder, 'oak/index.html')).href);
  await expect(page.getByRole('heading', { name: 'Oak', exact: true })).toBeVisible();
  await expect(page.getByAltText('Build')).toHaveJSProperty('naturalWidth', 192);
});
