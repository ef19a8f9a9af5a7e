import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import { describe, expect, test } from 'vitest';
import * as vue from 'vue';
import { utf8 } from '../../base/bytes.ts';
import { said } from '../../testing/said.ts';
import compileSvelte from './compilers/svelte.ts';
import compileVue from './compilers/vue.ts';
import runProject from './run-project.ts';

const PAGE = '<script type="module" src="/src/main.js"></script>';

/** Builds `files` in the folder app/, and gives what is told and what the page runner is handed. */
function build(files, dependencies = {}, address = 'app/index.html') {
  const built = { events: [] };
  const runtimes = {
    'svelte-compiler': compileSvelte,
    'vue-compiler': compileVue,
    react: { version: '18', modules: { react, 'react/jsx-runtime': jsxRuntime } },
    svelte: { modules: new Proxy({}, { get: () => ({}) }) },
    vue: { modules: { vue } },
    page(request, host) {
      built.site = new Map(
        request.files.map(([path, bytes]) => [path, Buffer.from(bytes).toString()]),
      );
      built.address = request.address;
      built.tell = host.tell;
    },
  };
  const all = {
    'package.json': JSON.stringify({
      scripts: { start: 'vite' },
      dependencies: { vite: '5', ...dependencies },
    }),
    'index.html': PAGE,
    ...files,
  };
  const request = {
    target: { path: 'app/index.html', root: 'app/', runtimes: Object.keys(runtimes) },
    files: Object.entries(all).map(([path, text]) => [`app/${path}`, utf8(text)]),
    address,
  };
  const host = {
    tell: (event) => built.events.push(said(event)),
    runner: (name) => runtimes[name],
  };
  built.running = runProject(request, host);
  return built;
}

const importing = (name, text) => ({ 'src/main.js': `import './${name}';`, [`src/${name}`]: text });
const stylesOf = ({ site }) =>
  [...site]
    .filter(([path]) => path.startsWith('@styles/'))
    .map(([, css]) => css.trim())
    .filter(Boolean);

describe('a mistake is named with its file and line', () => {
  test.each([
    ['a.ts', 'let a: number;\nlet b = ;', 2, /SyntaxError/],
    ['a.jsx', '\n\nconst a = <p></b>;', 3, /SyntaxError.*<p>/],
    ['a.jsx', 'const a = (\n<div>\n<p>\n</div>\n);\n\nexport default a;', 4, /SyntaxError.*<p>/],
    ['a.jsx', 'const a = (\n<p></p>\n<p></p>\n);', 3, /SyntaxError.*side by side/],
    ['a.tsx', 'let a: number;\nconst b = <p>\n<br></p>;', 3, /<br> is never closed/],
    ['a.tsx', 'let a: number;\nconst b = <p>{a as 1}</b>;', 2, /<p> is never closed/],
    ['a.js', 'let a;\nlet a;', 2, /already been declared/],
    ['a.js', '\nimport b from "./gone"; b();', 2, /no file “.\/gone”/],
    ['a.js', 'import "./MAIN";', 1, /Capital letters matter: there is src\/main.js/],
    ['a.js', '\n\nimport b from "./main"; b();', 3, /src\/main.js has no default export/],
    [
      'a.js',
      'import {\n  use } from "react"; use();',
      1,
      /copy of react \(18\) has no export named “use”/,
    ],
    ['a.js', 'import "node:fs";', 1, /node:fs/],
    ['a.json', '{\n"a": 1\n"b": 2 }', 3, /comma expected/],
    ['a.svelte', '<p>\n</p>\n{#if a}', 3, /left open/],
    ['a.svelte', '<script>\n\n\nimport B from "./B.svelte";\n</script><B />', 4, /no file/],
    ['a.vue', '<template>\n<p>\n</template>', 2, /missing end tag/],
    [
      'a.vue',
      '<template><p /></template>\n<script setup>\nlet b = ;\n</script>',
      3,
      /Unexpected token/,
    ],
    [
      'a.vue',
      '<script>export default {}</script>\n<template>\n<p v-else /></template>',
      3,
      /v-else/,
    ],
    ['a.vue', '<script setup>let a</script>\n<template>\n<p v-else /></template>', 3, /v-else/],
    [
      'a.vue',
      '<template><p /></template>\n<script>\n\nimport "./gone";\nexport default {}</script>',
      4,
      /no file/,
    ],
    ['a.vue', '<template><p /></template>\n<style>\np {\n</style>', 3, /Unclosed block/],
  ])('%s: %j', (name, text, line, message) => {
    const { events, site } = build(importing(name, text));
    expect(events).toEqual([
      { kind: 'error', path: `app/src/${name}`, line, message: expect.stringMatching(message) },
      { kind: 'end' },
    ]);
    expect(site).toBeUndefined();
  });

  test('in a script inside the page', () => {
    const { events } = build({ 'index.html': '<p>\n<script type="module">\nlet = = 1</script>' });
    expect(events[0]).toMatchObject({ path: 'app/index.html', line: 3 });
  });
});

test.each([
  [importing('a.scss', ''), {}, /src\/a.scss is written in Sass/],
  [importing('a.vue', '<template><p /></template>\n<style lang="less"></style>'), {}, /Less/],
  [{}, { vue: '^2.6.11' }, /Vue 2/],
  [{}, { '@angular/core': '17' }, /Angular/],
  [{}, { '@sveltejs/kit': '2' }, /SvelteKit/],
  [{ 'src/main.js': 'import "mine"' }, { mine: 'file:../mine' }, /mine at “file:..\/mine”/],
])('what cannot run says so: %j %j', (files, dependencies, message) => {
  expect(build(files, dependencies).events[0]).toEqual({
    kind: 'cannot-run',
    message: expect.stringMatching(message),
    atHome: 'cd app && npm install && npm run start',
  });
});

test('no line of a script moves', () => {
  const text = `import {
      a,
      type B,
    } from './b';
    interface C {
      d: string;
    }
    const e = <p>
      {a} {import.meta.env.MODE}
    </p>;
    here();`;
  const { site } = build({ ...importing('a.tsx', text), 'src/b.ts': 'export const a = 1;' });
  expect(site.get('src/a.tsx.js').split('\n')[10].trim()).toBe('here();');
});

test.each([
  ['a.svelte', '<script>\n  let a = 1;\n\n  here();\n</script>\n<p>{a}</p>', 4],
  ['a.svelte', '<script>let a = 1;</script>\n\n<p>{a.here()}</p>', 3],
  [
    'a.vue',
    '<template>\n<p>{{ here() }}</p></template>\n<script>\nexport default {}\n</script>',
    2,
  ],
  [
    'a.vue',
    '<script setup lang="ts">\nconst a: any = 1;\n</script>\n<template>\n\n<p>{{ a.here() }}</p></template>',
    6,
  ],
])('an error while %s runs is traced to its line: %j', (name, text, line) => {
  const { site, tell, events } = build(importing(name, text), { svelte: '5' });
  const path = `src/${name}.js`;
  const builtLine =
    site
      .get(path)
      .split('\n')
      .findIndex((each) => each.includes('here(')) + 1;
  const trace = `at step://files/${path}:${builtLine}`;
  tell({ kind: 'error', message: 'No', path: 'node_modules/x.js', line: 1, trace });
  expect(events.at(-1)).toEqual({
    kind: 'error',
    message: 'No',
    path: `app/src/${name}`,
    line,
    trace: `at app/src/${name}:${line}`,
  });
});

test('aliases come from TypeScript’s and the bundler’s configuration', () => {
  const { site } = build({
    'tsconfig.json':
      '{ /* why not */ "compilerOptions": { "baseUrl": "lib", "paths": { "#ui/*": ["../src/ui/*"] } } }',
    'vite.config.js': `export default { resolve: { alias: { '@parts': path.resolve(__dirname, './src/parts') } } }`,
    'src/main.js': 'import "#ui/a"; import "@parts/b"; import "c"; import "@/ui";',
    'src/ui/a.ts': '',
    'src/ui/index.js': '',
    'src/parts/b.jsx': '',
    'lib/c.js': '',
  });
  expect(site.get('src/main.js.js').match(/(?<=")\/[^"]+/g)).toEqual([
    '/src/ui/a.ts.js',
    '/src/parts/b.jsx.js',
    '/lib/c.js.js',
    '/src/ui/index.js.js',
  ]);
});

test('styles keep the order of their imports, and find their pictures', () => {
  const built = build({
    'src/main.js': 'import "./a.css"; import "./b.js"; import "./c.css";',
    'src/a.css':
      '@import url("https://fonts.invalid/a?b=1;2"); @import "c.css"; a { top: url(../public/x.png) }',
    'src/b.js': 'import "./b.css";',
    'src/b.css': 'b { top: url("@/y y.png#z") } /* url(a.css) */',
    'src/c.css': 'c {}',
    'src/y y.png': '',
    'public/x.png': '',
  });
  expect(stylesOf(built)).toEqual([
    'c {}',
    'a { top: url("/x.png") }',
    'b { top: url("/src/y%20y.png#z") } /* url(a.css) */',
  ]);
  expect(built.site.get('index.html')).toContain('fonts.invalid/a?b=1;2');
});

test('a CSS module renames classes and nothing else', () => {
  const css = `.a, :global(.b) [href$=".c"] { top: .5em; content: ".d {"; background: url(e.f) }
@media (width > 1.5em) { .g { composes: a; } }`;
  const built = build(importing('a.module.css', css));
  const hash = /\.a(_\w+)/.exec(stylesOf(built)[0])[1];
  expect(stylesOf(built)[0].replaceAll(hash, '_x')).toBe(
    css.replace('.a, :global(.b)', '.a_x, .b').replace('.g { composes: a', '.g_x { '),
  );
  expect(built.site.get('src/a.module.css.js')).toContain(`"g":"g${hash} a${hash}"`);
});

test('links between pages lead to the step’s own files', () => {
  const built = build({ 'src/main.js': '', 'public/about.html': '' }, {}, 'app/index.html?a#b');
  expect(built.address).toBe('?a#b');
  built.tell({ kind: 'navigate', address: 'about.html#c' });
  built.tell({ kind: 'navigate', address: '?d' });
  expect(built.events.map(({ address }) => address)).toEqual([
    'app/public/about.html#c',
    'app/index.html?d',
  ]);
});

test('packages are asked for at their versions, and then those that they import', () => {
  const built = build({ 'src/main.js': 'import "@a/b/c"; import "react";' }, { '@a/b': '~1.2' });
  const script = (url, text, imports) => ({ url, type: 'script', text, imports });
  built.running.supply({
    entries: [['@a/b/c', 'http://host/1']],
    modules: [script('http://host/1', 'import "d"', [{ start: 7, end: 10, specifier: 'd' }])],
  });
  expect(built.site).toBeUndefined();
  built.running.supply({
    entries: [['d', 'http://host/2']],
    modules: [script('http://host/2', 'last()', [])],
  });
  expect(built.events.map(({ wanted }) => wanted)).toEqual([
    [{ name: '@a/b', version: '~1.2', subpath: '/c' }],
    [{ name: 'd', version: 'latest', subpath: '' }],
  ]);
  expect([...built.site.values()]).toContain('last()');
});
