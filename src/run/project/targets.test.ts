import { expect, test } from 'vitest';
import { chooseTarget } from '../choose-target.ts';
import { findTargets } from '../find-targets.ts';

const treeOf = (files) => ({ paths: Object.keys(files), text: async (path) => files[path] });
const manifest = (...names) =>
  JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '^3.0.0'])) });
const script = (link, type = 'module') => `<script type="${type}" src="${link}"></script>`;

async function projectsIn(files) {
  const targets = await findTargets(treeOf(files));
  return targets
    .filter(({ runner }) => runner === 'project')
    .map(({ path, root, runtimes }) => [path, root, ...runtimes.slice(2)].join(' ').trim());
}

test.each([
  [
    'Create React App in a folder',
    {
      'a/package.json': manifest('react', 'react-scripts'),
      'a/public/index.html': '',
      'a/src/index.js': '',
    },
    ['a/public/index.html a/ react-18'],
  ],
  [
    'Vite with two pages',
    {
      'package.json': manifest('vite'),
      'index.html': script('/a.js'),
      'b.html': script('a.js'),
      'c.html': '',
      'a.js': '',
    },
    ['index.html', 'b.html'],
  ],
  [
    'Vue, with its compiler only where there are components',
    {
      'a/package.json': manifest('vite', 'vue'),
      'a/index.html': script('/main.js'),
      'a/main.js': '',
      'b/package.json': manifest('vite', 'vue'),
      'b/index.html': script('/main.js'),
      'b/main.js': '',
      'b/App.vue': '',
    },
    ['a/index.html a/ vue', 'b/index.html b/ vue-compiler vue'],
  ],
  [
    'TypeScript with no manifest',
    { 'one/index.html': script('app.js', ''), 'one/app.ts': '' },
    ['one/index.html'],
  ],
  [
    'a bare import, two modules down',
    {
      'index.html': script('a.js'),
      'a.js': 'import "./b.js"',
      'b.js': 'import {\n h } from "preact"',
    },
    ['index.html  preact'],
  ],
  [
    'Parcel with a classic script',
    {
      'package.json': manifest('parcel-bundler'),
      'index.html': script('a.js', ''),
      'a.js': 'import b from "./b"',
    },
    ['index.html'],
  ],
  ...['vite.config.ts', 'rollup.dev.config.mjs', 'webpack.dev.js'].map((config) => [
    `a page beside ${config}`,
    { 'index.html': script('a.js'), [config]: '', 'a.js': '' },
    ['index.html'],
  ]),
  ['Next.js, which has no page', { 'package.json': manifest('next') }, ['package.json']],
])('%s is a project', async (_, files, expected) => {
  expect(await projectsIn(files)).toEqual(expected);
});

test.each([
  [
    'modules that a browser loads',
    { 'index.html': script('a.js'), 'a.js': 'import "./b.js"', 'b.js': '' },
  ],
  [
    'an import map',
    {
      'index.html': `<script type="importmap">{}</script>${script('a.js')}`,
      'a.js': 'import "vue"',
    },
  ],
  ...['vue.js', 'vue.min.js', 'vue-router.js'].map((copy) => [
    `a copy of ${copy}`,
    { 'index.html': script(copy, '') + script('a.js'), [copy]: '', 'a.js': '' },
  ]),
  ['a script that is commented out', { 'index.html': `<!-- ${script('a.ts')} -->`, 'a.ts': '' }],
  [
    'a manifest with no bundler',
    { 'package.json': manifest('express'), 'public/index.html': '', 'src/index.js': '' },
  ],
  [
    'a bundle that is committed',
    {
      'package.json': manifest('webpack'),
      'index.html': script('dist/main.js', ''),
      'dist/main.js': '',
      'src/index.js': 'import "x"',
    },
  ],
])('a page with %s stays plain', async (_, files) => {
  expect(await projectsIn(files)).toEqual([]);
});

test('Result starts with the project that the step changed', async () => {
  const app = (root) => ({
    [`${root}/package.json`]: manifest('react', 'react-scripts'),
    [`${root}/public/index.html`]: '',
    [`${root}/src/index.js`]: 'render(process.env.A, require("./a.png"));',
  });
  const tree = treeOf({ ...app('one'), ...app('two') });
  const chosen = await chooseTarget(await findTargets(tree), ['two/src/index.js'], tree);
  expect(await findTargets(tree)).toHaveLength(2);
  expect(chosen).toMatchObject({ runner: 'project', path: 'two/public/index.html' });
});

test.each([
  ['^16.2.0', 18],
  ['~18.3.1', 18],
  ['>=17 <19', 18],
  ['^19.0.0', 19],
  ['19.0.0-rc.1', 19],
  ['^18 || ^19', 19],
  ['>=18', 19],
  ['latest', 19],
  ['npm:react@18', 18],
])('a project that names React %s runs on %s', async (range, major) => {
  const found = await projectsIn({
    'package.json': JSON.stringify({ dependencies: { react: range, vite: '5' } }),
    'index.html': '<script type="module" src="/main.jsx"></script>',
    'main.jsx': '',
  });
  expect(found).toEqual([`index.html  react-${major}`]);
});

test.each([
  ['react-19', `import { useActionState } from 'react';`],
  ['react-18', `import ReactDOM from 'react-dom'; ReactDOM.render(<p />, app);`],
  ['react-18', `import { render } from 'react-dom';`],
  ['react-18', 'Card.defaultProps = {};'],
])('with no package.json, it is %s for %s', async (runtime, code) => {
  const files = { 'index.html': script('a.jsx'), 'a.jsx': 'import "./b"', 'b.js': code };
  expect(await projectsIn(files)).toEqual([`index.html  ${runtime}`]);
});
