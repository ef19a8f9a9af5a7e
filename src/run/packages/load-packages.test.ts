import { expect, test } from 'vitest';
import { checkedEvent } from '../checked-event.ts';
import { loadPackages } from './load-packages.ts';
import { normalHost, packageUrl } from './wanted.ts';

const host = 'http://host.invalid/npm';
const wanted = (name, version = '1', subpath = '') => ({ name, version, subpath });

function source(files) {
  const kept = new Map();
  const store = {
    get: async (url) => kept.get(url),
    keep: async (modules) => modules.forEach(([url, module]) => kept.set(url, module)),
  };
  const fetch = async (url) => {
    const file = files[new URL(url).pathname];
    const answer = { url, status: 200, contentType: 'text/javascript' };
    if (file === undefined) return { ...answer, status: 404, text: '' };
    return typeof file === 'string' ? { ...answer, text: file } : { ...answer, ...file };
  };
  return { host, store, fetch, kept };
}

test('imports are followed, round cycles too, and then need no host', async () => {
  const online = source({
    '/npm/a@1': 'export * from "/b.js"; import "react"; "import \'/not.js\'"',
    '/b.js': 'import("./c.js"); import(anything); export default 1',
    '/c.js': 'import"./b.js"',
  });
  const offline = { ...online, fetch: undefined };
  expect(await loadPackages([wanted('a')], offline)).toEqual({ absent: [wanted('a')] });
  const loaded = await loadPackages([wanted('a')], online);
  const quoted = loaded.modules.map(({ text, imports }) =>
    imports.map(({ start, end }) => text.slice(start, end)),
  );
  expect(quoted).toEqual([['"/b.js"', '"react"'], ['"./c.js"'], ['"./b.js"']]);
  expect(loaded.modules.map(({ hasDefault }) => hasDefault)).toEqual([false, true, false]);
  expect(await loadPackages([wanted('a')], offline)).toEqual(loaded);
  expect(await loadPackages([wanted('a'), wanted('a', '2')], offline)).toEqual({
    absent: [wanted('a', '2')],
  });
});

test('two addresses of one module give one copy', async () => {
  const moved = { url: 'http://host.invalid/b.js', text: '' };
  const { modules, entries } = await loadPackages(
    [wanted('a'), wanted('b')],
    source({ '/npm/a@1': 'import "/b.js"', '/npm/b@1': moved, '/b.js': '' }),
  );
  expect(modules).toHaveLength(2);
  expect(entries[1]).toEqual(['b', moved.url]);
});

test.each([
  ['import "/gone.js"', /host.invalid does not have a 1/],
  ['import "http://other.invalid/b.js"', /not on the package host/],
  [{ status: 500, text: '' }, /error 500/],
  [{ contentType: 'text/html', text: '<p>Sign in to the wifi' }, /not a module/],
  ['import "unclosed', /not a module/],
  [{ failure: 'too-large' }, /limit of 20 MB/],
])('%j is refused, and nothing is kept', async (file, message) => {
  const from = source({ '/npm/a@1': file });
  await expect(loadPackages([wanted('a')], from)).rejects.toThrow(message);
  expect(from.kept.size).toBe(0);
});

test('an address has the version, and leaves the frameworks to the app', () => {
  expect(packageUrl(host, wanted('@a/b', '>=1 <2', '/c'))).toBe(
    `${host}/@a/b@%3E%3D1%20%3C2/c?external=preact,react,react-dom,svelte,vue&target=es2022`,
  );
});

test.each([
  wanted('//other.invalid/a'),
  wanted('..'),
  wanted('a?b'),
  wanted('a', '1/../../b'),
  wanted('a', 'https://other.invalid'),
  wanted('a', '1', '/../b'),
  wanted('a', '1', '/%2e%2e/b'),
  wanted('a', '1', '/b?c'),
  wanted('a', 1),
  null,
])('the sandbox cannot ask for %j', (each) => {
  expect(checkedEvent({ kind: 'packages', wanted: [each] })).toBeNull();
});

test('the sandbox can name a package, and add nothing to it', () => {
  const event = checkedEvent({ kind: 'packages', wanted: [{ ...wanted('a'), text: 'b' }] });
  expect(event).toEqual({ kind: 'packages', wanted: [wanted('a')], later: [] });
});

test.each([
  [' HTTPS://Host.invalid/npm/ ', 'https://host.invalid/npm'],
  ['host.invalid', null],
  ['https://host.invalid/?a', null],
  ['https://me:secret@host.invalid', null],
  ['https://*', null],
])('the host %j is %j', (text, expected) => {
  expect(normalHost(text)).toBe(expected);
});

test.each([
  ['/chart.js@^4.1.1?target=es2022', '^4.0.0', 'chart.js'],
  ['/chart.js@>=3%20<5/helpers?external=react&target=es2022', '4.3.0', 'chart.js/helpers'],
  ['/chart.js@4.3.0/X-ZXJlYWN0/es2022/chart.mjs', '~4.3.0', 'chart.js'],
  ['/chart.js@4.3.0/es2022/auto.mjs', '^4', 'chart.js/auto'],
  ['/chart.js@latest?target=es2022', '^2', 'chart.js'],
])('a package that imports %s gets the project’s copy, at %s', async (address, version, name) => {
  const charts = wanted('chart.js', version);
  const { modules } = await loadPackages(
    [wanted('wrapper'), charts],
    source({
      '/npm/wrapper@1': `import "${address}"`,
      [new URL(packageUrl(host, charts)).pathname]:
        'import "/chart.js@4.3.0/X-b3Vycw/es2022/chart.mjs"',
      '/chart.js@4.3.0/X-b3Vycw/es2022/chart.mjs': 'export const registry = []',
    }),
  );
  expect(modules).toHaveLength(3);
  expect(modules[0].imports.map(({ specifier, url }) => [specifier, url])).toEqual([
    [name, undefined],
  ]);
});

test('a package that needs another version than the project’s gets its own copy', async () => {
  const { modules } = await loadPackages(
    [wanted('wrapper'), wanted('b', '2')],
    source({ '/npm/wrapper@1': 'import "/b@1.x"', '/npm/b@2': '', '/b@1.x': '' }),
  );
  expect(modules.map(({ url }) => new URL(url).pathname)).toContain('/b@1.x');
});

test('a picture from a package is its address', async () => {
  const picture = { contentType: 'image/png', text: '\uFFFDPNG' };
  const { modules } = await loadPackages(
    [wanted('maps', '1', '/pin.png')],
    source({ '/npm/maps@1/pin.png': picture }),
  );
  const made = await import(`data:text/javascript,${encodeURIComponent(modules[0].text)}`);
  expect(made.default).toBe(`${host}/maps@1/pin.png`);
});
