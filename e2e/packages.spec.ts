import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { listen } from '../src/testing/servers.ts';
import {
  button,
  expect,
  expectAccessible,
  exportSite,
  resultFrame,
  status,
  step,
  test,
} from './support/fixtures.ts';
import { course, manifest, vitePage } from './support/projects.ts';

/** A package host on loopback. `files` has each path's text, or where it redirects to. */
async function packageHost(files) {
  const requests = [];
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.split('?')[0]);
    requests.push(path);
    response.setHeader('access-control-allow-origin', '*');
    const file = files[path];
    if (file === undefined) return response.writeHead(404).end();
    if (file.to) return response.writeHead(302, { location: file.to }).end();
    const type = path.endsWith('.css') ? 'text/css' : 'application/javascript';
    response.writeHead(200, { 'content-type': type }).end(file);
  });
  return { ...(await listen(server)), requests };
}

const TOGGLE = {
  '/toggle@^2.1.0': { to: '/toggle@2.3.0/index.mjs' },
  '/toggle@2.3.0/index.mjs': `import { useState } from "react"; import word from "./word.mjs";
    export default function useToggle() { const [on, set] = useState(false); return [word(on), () => set(!on)]; }`,
  '/toggle@2.3.0/word.mjs': 'export default (on) => (on ? "On" : "Off");',
  '/toggle@^2.1.0/look.css': 'button { color: rgb(1, 2, 3) }',
};
const importing = (name) => ({
  'package.json': manifest({ react: '^18', vite: '^5', [name]: '^2.1.0', unused: '1' }),
  'index.html': vitePage('/main.jsx'),
  'main.jsx': `import { createRoot } from 'react-dom/client';
    import useToggle from '${name}'; import '${name}/look.css';
    function App() { const [word, flip] = useToggle(); return <button onClick={flip}>{word}</button>; }
    createRoot(document.getElementById('app')).render(<App />);`,
});

async function useHost(page, address) {
  await button(page, 'Settings').click();
  await page.getByRole('textbox', { name: 'Package host' }).fill(address);
  await button(page, 'Save').click();
}

async function expectToggle(page) {
  await expect(button(resultFrame(page), 'Off')).toHaveCSS('color', 'rgb(1, 2, 3)');
  await button(resultFrame(page), 'Off').click();
  await expect(button(resultFrame(page), 'On')).toBeVisible();
}

async function reopen(page) {
  await page.reload();
  await button(step(page, 1), 'Result').click();
}

test('a package is named, loaded with consent, and kept, in the app and in a site', async ({
  page,
  app,
  git,
}) => {
  const host = await packageHost(TOGGLE);
  await course({ page, app, git }, [importing('toggle')]);
  await status(page, /needs 1 package.*toggle \^2\.1\.0/s);
  await useHost(page, 'ftp://packages');
  await expect(page.getByRole('alert')).toContainText('not a package host’s address');
  await button(page.getByRole('dialog'), 'Close').click();
  await useHost(page, host.url);
  await expect(page.getByRole('complementary')).toContainText(`from ${host.host}`);
  await expectAccessible(page);
  expect(host.requests).toEqual([]);
  await button(page, 'Load packages').click();
  await expectToggle(page);
  expect(host.requests.toSorted()).toEqual(Object.keys(TOGGLE).sort());

  const reader = page.url();
  await page.goto(`${pathToFileURL(await exportSite(page))}/index.html#1`);
  await button(step(page, 1), 'Result').click();
  await page.getByText('Use another host').click();
  await page.getByRole('textbox', { name: 'Address of the host' }).fill(host.url);
  await button(page, 'Use this host').click();
  await expect(page.getByRole('complementary')).toContainText(`from ${host.host}`);
  await button(page, 'Load packages').click();
  await expectToggle(page);

  await host.stop();
  await reopen(page);
  await expectToggle(page);
  await page.goto(reader);
  await button(step(page, 1), 'Result').click();
  await expectToggle(page);

  await button(page, 'Settings').click();
  await button(page, 'Remove loaded packages, and ask again').click();
  await expect(button(page, 'Remove loaded packages, and ask again')).toHaveCount(0);
  await reopen(page);
  await button(page, 'Load packages').click();
  await expect(page.getByRole('alert')).toContainText(`could not be loaded from ${host.host}`);
});

test('a package in import() is asked for only when it is reached @long', async ({
  page,
  app,
  git,
}) => {
  const host = await packageHost({ '/late@1': 'export default "Arrived"' });
  await course({ page, app, git }, [
    {
      'package.json': manifest({ vite: '^5', late: '1' }),
      'index.html': `<a href="/shop/1">Shop</a><button>Reach</button>${vitePage('/main.js')}`,
      'main.js': `const app = document.getElementById('app'); const { location: at } = window; app.textContent = at.pathname;
        document.querySelector('button').onclick = async () => app.append((await import('late')).default);`,
    },
  ]);
  const frame = resultFrame(page);
  await useHost(page, host.url);
  await expect(frame.locator('#app')).toHaveText('/');
  await frame.getByText('Shop').click();
  await expect(frame.locator('#app')).toHaveText('/shop/1');
  await button(frame, 'Reach').click();
  await button(page, 'Load packages').click();
  await expect(
    page.getByRole('status').filter({ hasText: /package|Loading|Starting/ }),
  ).toHaveCount(0);
  await button(frame, 'Reach').click();
  await expect(frame.locator('#app')).toHaveText('/shop/1Arrived');
  await host.stop();
});

test('packages come from the agreed host alone', async ({ context, app, git }) => {
  // Not the usual page, since the refused redirect is reported as a breach of policy.
  const page = await context.newPage();
  const other = await packageHost(TOGGLE);
  const host = await packageHost({
    ...TOGGLE,
    '/moved@^2.1.0': { to: `${other.url}/toggle@^2.1.0` },
    '/moved@^2.1.0/look.css': '',
  });
  const turnTo = await course({ page, app, git }, [importing('toggle'), importing('moved')]);
  await useHost(page, host.url);
  await button(page, 'Load packages').click();
  await expectToggle(page);

  await turnTo(2);
  await expect(page.getByRole('alert')).toContainText('moved ^2.1.0 could not be loaded');
  await useHost(page, other.url);
  await expect(button(page, 'Load packages')).toBeVisible();
  expect(other.requests).toEqual([]);
  await Promise.all([host.stop(), other.stop()]);
});
