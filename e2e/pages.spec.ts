// Each page is a folder of one repository. Those that work are also run on a static server.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium } from '@playwright/test';
import { staticServer } from '../src/testing/servers.ts';
import { scratch } from '../src/testing/test-repo.ts';
import { launchOptions } from './support/browser.ts';
import { button, expect, resultFrame, test } from './support/fixtures.ts';

const dot = (size) => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"/>`;
const moduleOf = (code) => `<!doctype html><body><script type=module>${code}</script>`;

/** A WAV file, at 8,000 samples a second. */
function silence(samples) {
  const header = Buffer.from('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x01\0\x08\0data....');
  header.writeUInt32LE(36 + samples, 4);
  header.writeUInt32LE(8000, 24);
  header.writeUInt32LE(8000, 28);
  header.writeUInt32LE(samples, 40);
  return Buffer.concat([header, Buffer.alloc(samples, 128)]);
}

/** The first file is the page. It logs what it finds, and then "done". */
const WORKING = {
  modules: {
    'index.html': `<script type=importmap>{
        "imports": { "greet": "./lib/new.js", "lib/": "./lib/", "./swapped.js": "./lib/new.js" },
        "scopes": { "/old/": { "greet": "./lib/old.js" } } }</script>
      <script type=module src="js/main.js"></script>`,
    'js/main.js': `import greet from 'greet'; import same from 'lib/new.js'; import swapped from '../swapped.js';
      import old from '/old/user.js'; import data from '../data.json' with { type: 'json' };
      import { bump } from './counter.js';
      export let count = 0; export const add = () => count++;
      setTimeout(async () => {
      console.log(greet, same, swapped, old, data.size, bump(), bump());
      for (const name of ['one', 'two']) console.log((await import(\`./levels/\${name}.js\`)).title);
      console.log((await import('./counter.js')).bump === bump, await import('./levels/one.js') === await import('/js/levels/one.js'));
      console.log(await import('./levels/one.js?again') === await import('./levels/one.js'));
      console.log(await (await fetch(new URL('../data.json', import.meta.url))).text());
      console.log(import.meta.url.endsWith('/js/main.js'), import.meta.resolve('greet').endsWith('/lib/new.js'));
      console.log('Now read location.search', "import x from './y.js'", /import.meta.url/.source);
      const late = Object.assign(document.createElement('script'), { src: 'js/late.js', type: 'module' });
      document.head.append(late); });`,
    'js/counter.js': `import { add, count } from './main.js'; export function bump() { add(); return count; }`,
    'js/late.js': `import { title } from './levels/one.js'; console.log(title); console.log('done');`,
    'js/levels/one.js': `export { default as title } from 'greet';`,
    'js/levels/two.js': `import { twice } from './circle.js'; export const word = 'two'; export const title = twice();`,
    'js/levels/circle.js': `import { word } from './two.js'; export const twice = () => word + word;`,
    'lib/new.js': 'export default "new"',
    'lib/old.js': 'export default "old"',
    'old/user.js': 'export { default } from "greet"',
    'data.json': '{ "size": 3 }',
  },
  workers: {
    'index.html': moduleOf(`
      const ask = (worker, question) => new Promise((resolve) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(question);
      });
      console.log(await ask(new Worker('js/classic.js?n=4'), 2));
      console.log(await ask(new Worker(new URL('js/module.js', import.meta.url), { type: 'module' }), 3));
      function count() { onmessage = ({ data }) => { let sum = 0; for (let n = 0; n < data; n++) sum += n; postMessage(sum); }; }
      const url = URL.createObjectURL(new Blob(['(' + count + ')()']));
      const made = new Worker(url); URL.revokeObjectURL(url);
      console.log(await ask(made, 1000));
      console.log('done');`),
    'js/classic.js': `importScripts('su' + 'm.js');
      onmessage = async ({ data }) => {
        const xhr = new XMLHttpRequest(); xhr.open('GET', '../word.txt', false); xhr.send();
        const fetched = await (await fetch(new Request('../word.txt'))).text();
        const inner = new Worker('inner.js');
        inner.onmessage = (event) => postMessage([sum(data, 1), location.search, xhr.responseText, fetched, event.data].join());
      };`,
    'js/inner.js': 'postMessage("inner")',
    'js/sum.js': 'function sum(a, b) { return a + b; }',
    'js/module.js': `import { square } from './square.js';
      onmessage = async ({ data }) => postMessage((await import('./' + 'square.js')).square === square && square(data));`,
    'js/square.js': 'export const square = (n) => n * n;',
    'word.txt': 'word',
  },
  public: {
    'blog/post.html': `<link rel=stylesheet href=/css/a.css><script src=/js/a.js></script><img src=../dot.svg><p>Post</p>
      <script>onload = async () => {
        console.log(document.images[0].width, getComputedStyle(document.querySelector('p')).color);
        const reply = await fetch('/maps/level' + 1 + '.tmx');
        console.log(reply.status, reply.url.endsWith('/maps/level1.tmx'), await reply.text());
        console.log(await (await fetch(new URL('../maps/level1.tmx', location))).text());
        console.log(await (await fetch(location.origin + '/js/a.js')).text());
        const xhr = new XMLHttpRequest(); xhr.open('GET', '/list.xml');
        xhr.onload = () => { console.log(xhr.status, xhr.responseXML.documentElement.id); console.log('done'); };
        xhr.send();
      }</script>`,
    'js/a.js': 'for (const word of ["found"]) console.log(word)',
    'css/a.css': 'p { color: rgb(1, 2, 3) }',
    'maps/level1.tmx': '<map/>',
    'list.xml': '<list id="seven"/>',
    'dot.svg': dot(7),
  },
  pictures: {
    'index.html': `<style>/* url(commented.svg) */ .unused { background: url(gone.svg) } u::after { content: "url(a.svg)" }</style>
      <svg><use href="icons.svg#dot"/></svg><img srcset="a.svg 1x"><u></u><main></main>
      ${moduleOf(`
      const widthOf = async (element) => {
        await new Promise((resolve) => setTimeout(resolve));
        const image = new Image(); image.src = /"(.*)"/.exec(getComputedStyle(element).backgroundImage)[1];
        await image.decode(); return image.width;
      };
      const until = async (isSo) => { while (!isSo()) await new Promise((resolve) => setTimeout(resolve, 10)); };
      const main = document.querySelector('main'), use = document.querySelector('use');
      await until(() => use.getBBox().width && document.images[0].naturalWidth);
      console.log(use.getBBox().width, use.getAttribute('href'), getComputedStyle(document.querySelector('u'), '::after').content);
      document.styleSheets[0].insertRule('main { background: url(a.svg) }');
      console.log(await widthOf(main));
      main.style.backgroundImage = 'url(b' + '.svg)';
      console.log(await widthOf(main), main.style.backgroundImage, main.style.getPropertyValue('background-image'));
      const shadow = main.attachShadow({ mode: 'open' });
      shadow.innerHTML = '<style>i { background: image-set("a.svg" 1x) }</style><i></i><img src="b.svg">';
      await until(() => shadow.lastChild.naturalWidth);
      console.log(shadow.lastChild.naturalWidth, shadow.lastChild.getAttribute('src'));
      const font = await new FontFace('Math', 'url(font.woff2)').load();
      console.log(font.status);
      for (const name of ['short', 'long']) {
        const sound = new Audio(name + '.wav'); await until(() => sound.duration);
        console.log(sound.duration, sound.src.endsWith(name + '.wav'));
      }
      const canvas = document.createElement('canvas').getContext('2d');
      canvas.drawImage(shadow.lastChild, 0, 0);
      console.log(canvas.getImageData(0, 0, 1, 1).data.length);
      console.log('done');`)}`,
    'icons.svg': '<svg xmlns="http://www.w3.org/2000/svg"><circle id="dot" r="6"/></svg>',
    'a.svg': dot(3),
    'b.svg': dot(5),
    'font.woff2': readFileSync('node_modules/temml/dist/Temml.woff2'),
    'short.wav': silence(2000),
    'long.wav': silence(1_200_000),
  },
  beginner: {
    'index.html': `<button onclick="show('a')">A</button><script>
      const URL = 'data.txt'; class Map {} class Node {} class Element {} let history = [];
      var place = { location: 'Leeds' }; place.location += '!';
      function move(location) { location = location + 1; return { location }.location; }
      const seen = []; seen.push(place.location, move(1), document.querySelector(\`[onclick="show('a')"]\`).textContent);
      function* naturals() { for (let n = 0; ; n++) yield n; }
      outer: for (const n of naturals()) for (;;) if (n < 2000) continue outer; else break outer
      window.history.pushState({ n: 1 }, '', '?page=2');
      const { search } = window.location;
      seen.push(search, window.history.state.n, document.currentScript.src === '', location.pathname.endsWith('/'  + 'index.html'));
      document.cookie = 'a=1'; document.cookie = 'b=2'; document.cookie = 'a=; max-age=0';
      sessionStorage.kept = seen.join();
      fetch(URL).then((reply) => reply.text()).then((text) => {
        document.body.insertAdjacentHTML('beforeend', '<iframe src="frame.html" onload="this.contentWindow.postMessage(\\'hello\\', \\'*\\')"></iframe>');
        onmessage = ({ data }) => { sessionStorage.heard = data; location = 'second.html?text=' + text; };
      });</script>`,
    'frame.html': `<script>onmessage = async ({ data }) => parent.postMessage(data + await (await fetch('data.txt')).text(), '*')</script>`,
    'second.html': `<script>console.log(location.search, document.cookie, sessionStorage.kept, sessionStorage.heard); console.log('done')</script>`,
    'data.txt': 'text',
  },
};

/** Opens Result on a repository with a folder for each site. It gives a function that shows one. */
async function openSites(page, app, git, sites) {
  const files = Object.entries(sites).flatMap(([folder, site]) =>
    Object.entries(site).map(([path, content]) => [`${folder}/${path}`, content]),
  );
  const repo = git.repo();
  repo.commit('Pages', { 'index.html': 'Start', ...Object.fromEntries(files) });
  await page.goto(`${app.url}?repo=${repo.url}&structure=flat`);
  await button(page, 'Result').click();
  return (folder) =>
    page
      .getByRole('combobox', { name: 'Page' })
      .selectOption(`${folder}/${Object.keys(sites[folder])[0]}`);
}

async function logOnServer(page, site) {
  const folder = scratch();
  for (const [path, content] of Object.entries(site)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const server = await staticServer(folder);
  const lines = [];
  const hear = (message) => message.type() === 'log' && lines.push(message.text());
  page.on('console', hear);
  await page.goto(server.url + Object.keys(site)[0]);
  await expect.poll(() => lines).toContain('done');
  page.off('console', hear);
  await server.stop();
  return lines.join('\n');
}

const output = (page) => page.getByRole('log', { name: 'Output' });

test('pages log in Result what they log on a static server @long', async ({
  page,
  app,
  git,
  context,
}) => {
  const show = await openSites(page, app, git, WORKING);
  const served = await context.newPage();
  for (const [folder, site] of Object.entries(WORKING)) {
    const expected = await logOnServer(served, site);
    await show(folder);
    await expect.soft(output(page), folder).toHaveText(expected);
    await expect.soft(page.getByRole('alert'), folder).toHaveCount(0);
  }
});

const LFS = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`;
const withMain = (main, more = {}) => ({
  'index.html': '<script type=module src="js/main.js"></script>',
  'js/main.js': main,
  ...more,
});

/** A site, and what its alert has to say. `~` is the site's folder. */
const FAULTY = [
  [
    {
      'index.html': '<script src="js/main.js"></script>',
      'js/main.js': 'let score;\nfor (;;) {\nscroe += 1 }',
    },
    'ReferenceError: scroe is not defined ~/js/main.js, line 3',
  ],
  [
    { 'index.html': '<!-- <script>\nnull.x</script> -->\r\n<p>\r\n<script>\nnull.x</script>' },
    "(reading 'x') ~/index.html, line 5",
  ],
  [
    { 'index.html': '\n<script type=module>\nlet a b;</script>' },
    "identifier 'b' ~/index.html, line 3",
  ],
  [
    { 'index.html': '<p onclick="nope()">\n<p id=b\nonclick="nope()"><script>b.click()</script>' },
    'nope is not defined ~/index.html, line 3',
  ],
  [{ 'index.html': '\n<body onload="go(">' }, '~/index.html, line 2'],
  [withMain('\nPromise.resolve().then(() => null.x)'), "(reading 'x') ~/js/main.js, line 2"],
  [withMain('import("./a.js")', { 'js/a.js': '\n\nlet a b' }), "'b' ~/js/a.js, line 3"],
  [
    withMain('\nimport { b } from "./a.js"', { 'js/a.js': 'export let a' }),
    "'~/js/a.js' does not provide an export named 'b' ~/js/main.js, line 2",
  ],
  [
    withMain('import "./a.min.js";\ncall(null)', { 'js/a.min.js': 'window.call = (f) => f.x' }),
    "(reading 'x') ~/js/main.js, line 2",
  ],
  [
    withMain('\nimport "./helper.js"', { 'js/helpers.js': '' }),
    'The page asks for ~/js/helper.js, which is not among this step’s files. ~/js/main.js, line 2',
  ],
  [withMain('import("./level" + 1 + ".js")'), '~/js/level1.js, which is not among'],
  [
    { 'index.html': `<script type=importmap>{}</script>${moduleOf('import "three"')}` },
    '“three” cannot be imported',
  ],
  [withMain('import "./a.css"', { 'js/a.css': '' }), '~/js/a.css is not JavaScript'],
  [withMain('import "http://127.0.0.1:1/a.js"'), 'http://127.0.0.1:1/a.js from the internet'],
  [
    withMain('new Worker("w.js")', { 'w.js': 'importScripts("v.js")', 'v.js': '\nnull.x' }),
    "(reading 'x') ~/v.js, line 2",
  ],
  [withMain('new Worker("gone.js")'), '~/gone.js, which is not among'],
  [withMain('new Image().src = "cat.png"', { 'Cat.png': '' }), 'There is ~/Cat.png'],
  [{ 'index.html': '<img src="cat.png">', 'cat.png': LFS }, '~/cat.png, which is kept in Git LFS'],
  [
    {
      'index.html': '<link rel=stylesheet href=css/a.css>',
      'css/a.css': 'body { background: url(sky.png) }',
    },
    '~/css/sky.png, which is not among',
  ],
  [
    {
      'index.html':
        '<style>@font-face { font-family: "A"; src: url(a.woff) } p { font-family: A }</style><p>a',
    },
    '~/a.woff, which is not among',
  ],
  [
    {
      'index.html': '<script src="lib/a.js"></script>',
      lib: { mode: '160000', id: '1'.repeat(40) },
    },
    '~/lib/a.js, which is in a submodule',
  ],
];

test('each fault is named once, with its place or its reason', async ({ context, app, git }) => {
  // Not the fixture's page, which allows no errors.
  const page = await context.newPage();
  const sites = Object.fromEntries(FAULTY.map(([site], index) => [`f${index}`, site]));
  const show = await openSites(page, app, git, sites);
  for (const [index, [, words]] of FAULTY.entries()) {
    await show(`f${index}`);
    const alert = page.getByRole('alert');
    await expect.soft(alert).toContainText(words.replaceAll('~', `f${index}`));
    await expect.soft(alert.locator('strong'), words).toHaveCount(1);
  }
});

test('the console is readable, and a blank page is explained', async ({ page, app, git }) => {
  const show = await openSites(page, app, git, {
    logs: {
      'index.html': `<p id=a>Hi</p><script>
        const ring = { list: [1, 'two'], seen: new Set([3]) }; ring.self = ring;
        console.log('%cScore: %d', 'color: red', 5, ring);
        console.warn(a, document.querySelectorAll('p'), new RangeError('far'));
        fetch('save', { method: 'POST' });</script>`,
    },
    blank: { 'index.html': '<div></div><script>let a = 1</script>' },
  });
  await show('logs');
  await expect(output(page)).toHaveText(`
    Score: 5 <ref *1> { list: [ 1, 'two' ], seen: Set(1) { 3 }, self: [Circular *1] }
    <p id="a">Hi</p> NodeList(1) [ <p id="a">Hi</p> ] RangeError: far (logs/index.html:4)`);
  await expect(page.getByText('POST request to /logs/save, which needs a server')).toBeVisible();
  await show('blank');
  await expect(page.getByText('shows nothing and logs nothing')).toBeVisible();
});

test('an endless loop is stopped at its line, where frames share the reader’s process @long', async ({
  app,
  git,
}) => {
  const args = [
    ...launchOptions.args.filter((flag) => flag !== '--site-per-process'),
    '--disable-features=IsolateSandboxedIframes',
    '--disable-site-isolation-trials',
  ];
  const browser = await chromium.launch({ ...launchOptions, args });
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const show = await openSites(page, app, git, {
    endless: {
      'index.html': `<script>function draw() { for (let x = 0; x < 999; x++); }
        setInterval(() => {
          while (true) {
            try { for (let y = 0; y < 9; y++) draw(); } catch {}
          }
        }, 10)</script>`,
    },
    patient: {
      'index.html': moduleOf(`
        let turns = 0;
        while (prompt('Guess') !== '3') for (let n = 0; n < 999; n++) turns++;
        for (const end = Date.now() + 300; Date.now() < end; ) await new Promise((go) => setTimeout(go));
        document.body.append('Turns: ' + turns);`),
    },
  });
  await show('endless');
  await expect(page.getByRole('alert')).toHaveText(
    /busy for too long.* endless\/index.html, line 3\s*$/,
  );
  await button(page, 'Stop').click();
  await expect(page.getByText('Stopped.', { exact: true })).toBeVisible();

  // Thinking takes longer, in all, than a loop may be busy.
  let guess = 0;
  page.on('dialog', (dialog) => setTimeout(() => dialog.accept(String(++guess)), 1500));
  await show('patient');
  await expect(resultFrame(page).getByText('Turns: 1998')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await browser.close();
});
