import { button, expect, resultFrame, status, test } from './support/fixtures.ts';
import { course, manifest, vitePage } from './support/projects.ts';

const dot = (size) => `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"/>`;

const CREATE_REACT_APP = {
  'README.md': 'The app is in a folder.',
  'blog/package.json': manifest({ react: '^17.0.1', 'react-scripts': '4.0.1' }),
  'blog/.env': 'REACT_APP_NAME="Blog"\nSECRET=1',
  'blog/public/index.html':
    '<link rel="manifest" href="%PUBLIC_URL%/manifest.json"><img id="top" src="%PUBLIC_URL%/top.svg"><div id="root"></div>',
  'blog/public/top.svg': dot(3),
  'blog/src/index.js': `import ReactDOM from 'react-dom';
    import './index.css';
    import App from './App';
    if ('serviceWorker' in navigator) navigator.serviceWorker.ready.then(() => import('web-vitals'));
    ReactDOM.render(<App />, document.getElementById('root'));`,
  'blog/src/index.css': '@import "./base.css"; button { background: url(./logo.svg) }',
  'blog/src/base.css': 'button { color: rgb(1, 2, 3) }',
  'blog/src/logo.svg': dot(7),
  'blog/src/App/index.js': `import React, { useState, Unused } from 'react';
    import logo, { ReactComponent as Logo } from '../logo.svg';
    export default function App() {
      const [clicks, setClicks] = useState(0);
      if (clicks > 1) throw new Error('on purpose');
      return <React.Fragment><img id="logo" src={logo} /><img id="again" src={require('../logo.svg')} /><Logo />
        <button onClick={() => setClicks(clicks + 1)}>{process.env.REACT_APP_NAME} {process.env.SECRET} {clicks}</button>
      </React.Fragment>;
    }`,
};

const VITE_REACT = {
  'package.json': manifest({ react: '^18', 'react-dom': '^18', vite: '^5' }),
  'index.html': vitePage('/src/main.tsx'),
  'public/served.txt': 'served',
  'src/main.tsx': `import { lazy, Suspense, type FC } from 'react';
    import { createRoot } from 'react-dom/client';
    import { isEven } from '@/even.js';
    import { title } from './data.json';
    import note from './note.txt?raw';
    import picture from './dot.svg?url';
    import styles from './main.module.css';
    const name = 'Later';
    const Later = lazy(() => import(\`./parts/\${name}.tsx\`));
    const parts = Object.keys(import.meta.glob('./parts/*.tsx'));
    const served = await (await fetch('/served.txt')).text();
    const worker = new Worker(new URL('./work.ts', import.meta.url), { type: 'module' });
    const worked = await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    const words: string = [title, note, isEven(4), import.meta.env.MODE, parts, served, worked].join(' ');
    const App: FC = () => <><h1 className={styles.big}>{words}</h1><img src={picture} /><Suspense><Later /></Suspense></>;
    createRoot(document.getElementById('app')!).render(<App />);`,
  'src/even.ts': `import { isOdd } from './odd'; export const isEven = (n: number): boolean => n === 0 || isOdd(n - 1);`,
  'src/odd.ts': `import { isEven } from './even'; export const isOdd = (n: number) => n !== 0 && isEven(n - 1);`,
  'src/work.ts': 'postMessage("worked" as string);',
  'src/data.json': '{ "title": "Typed" }',
  'src/note.txt': 'raw',
  'src/dot.svg': dot(9),
  'src/main.module.css': '.big { color: rgb(4, 5, 6) }',
  'src/parts/Later.tsx': 'export default () => <p className="big">later</p>;',
};

const OLD_SVELTE = {
  'package.json': manifest({ svelte: '^3.0.0', rollup: '^2' }),
  'rollup.config.js': `export default { input: 'src/main.js', output: { file: 'public/build/bundle.js' } };`,
  'public/index.html': `<head><link rel='stylesheet' href='/global.css'><link rel='stylesheet' href='/build/bundle.css'>
    <script defer src='/build/bundle.js'></script></head><body></body>`,
  'public/global.css': 'button { width: 123px }',
  'src/main.js': `import App from './App.svelte';
    export default new App({ target: document.body, props: { name: 'Old' } });`,
  'src/App.svelte': `<script>
      import { writable } from 'svelte/store';
      export let name;
      const clicks = writable(0);
      $: doubled = $clicks * 2;
      function add() {
        if ($clicks > 0) throw new Error('on purpose');
        $clicks += 1;
      }
    </script>
    <button on:click={add}>{name} {doubled}</button>
    <style>button { color: rgb(1, 2, 3) }</style>`,
};

const VITE_SVELTE = {
  'package.json': manifest({ svelte: '^5', vite: '^6' }),
  'index.html': vitePage('/src/main.ts'),
  'src/main.ts': `import { mount } from 'svelte'; import App from './App.svelte';
    mount(App, { target: document.getElementById('app')! });`,
  'src/count.svelte.ts': 'export const count: { now: number } = $state({ now: 5 });',
  'src/App.svelte': `<script lang="ts">import { count } from './count.svelte'; const by: number = 2;</script>
    <button onclick={() => (count.now += by)}>Runes {count.now}</button>`,
};

const VUE_CLI = {
  'package.json': manifest({ vue: '^3.0.0', '@vue/cli-service': '~4.5.0' }),
  'public/index.html':
    '<link rel="icon" href="<%= BASE_URL %>favicon.ico"><b><%= htmlWebpackPlugin.options.title %></b><div id="app"></div>',
  'src/main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('#app');`,
  'src/assets/logo.svg': dot(11),
  'src/App.vue': `<template><img src="@/assets/logo.svg"><Counter :label="label" /><Inline /></template>
<script>
import Counter from '@/components/Counter';
export default { components: { Counter, Inline: { template: '<i>inline</i>' } }, data: () => ({ label: 'Vue' }) };
</script>`,
  'src/components/Counter.vue': `<template><button :class="$style.wide" @click="add">{{ label }} {{ clicks }}</button></template>
<script setup lang="ts">
import { ref } from 'vue';
defineProps<{ label: string }>();
const clicks = ref<number>(0);
function add() {
  if (clicks.value > 0) throw new Error('on purpose');
  clicks.value++;
}
</script>
<style scoped>button { color: rgb(1, 2, 3) }</style>
<style module>.wide { width: 123px }</style>`,
};

test('React, Svelte and Vue run in their usual layouts, and an error names its line', async ({
  page,
  app,
  git,
}) => {
  const steps = [CREATE_REACT_APP, VITE_REACT, OLD_SVELTE, VITE_SVELTE, VUE_CLI];
  const turnTo = await course({ page, app, git }, steps);
  const frame = resultFrame(page);
  const alert = page.getByRole('alert');
  const countThenFail = async (before, after, place) => {
    await expect(button(frame, before)).toHaveCSS('color', 'rgb(1, 2, 3)');
    await button(frame, before).click();
    await expect(alert).toHaveCount(0);
    await button(frame, after).click();
    await expect(alert).toContainText('on purpose');
    await expect(alert).toContainText(place);
  };

  await expect(frame.locator('#top')).toHaveJSProperty('naturalWidth', 3);
  await expect(frame.locator('#logo')).toHaveJSProperty('naturalWidth', 7);
  await expect(frame.locator('#again')).toHaveJSProperty('naturalWidth', 7);
  await expect(frame.locator('svg')).toHaveAttribute('width', '7');
  await expect(page.getByRole('log')).toHaveCount(0);
  await countThenFail('Blog 0', 'Blog 1', /blog\/src\/App\/index\.js\D+5/);

  await turnTo(2);
  await expect(frame.locator('h1')).toHaveText(
    'Typed raw true development ./parts/Later.tsx served worked',
  );
  await expect(frame.locator('h1')).toHaveCSS('color', 'rgb(4, 5, 6)');
  await expect(frame.getByText('later', { exact: true })).toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(frame.locator('img')).toHaveJSProperty('naturalWidth', 9);
  await expect(alert).toHaveCount(0);

  await turnTo(3);
  await expect(button(frame, 'Old 0')).toHaveCSS('width', '123px');
  await countThenFail('Old 0', 'Old 2', /src\/App\.svelte\D+7/);

  await turnTo(4);
  await button(frame, 'Runes 5').click();
  await expect(button(frame, 'Runes 7')).toBeVisible();

  await turnTo(5);
  await expect(button(frame, 'Vue 0')).toHaveCSS('width', '123px');
  await expect(frame.locator('img')).toHaveJSProperty('naturalWidth', 11);
  await expect(frame.locator('body')).toHaveText('Vue 0inline');
  await countThenFail('Vue 0', 'Vue 1', /src\/components\/Counter\.vue\D+7/);
});

test('smaller projects run, and what cannot says why', async ({ page, app, git }) => {
  const turnTo = await course({ page, app, git }, [
    {
      'index.html':
        '<button onclick="greet(this)">Greet</button><script src="dist/app.js"></script>',
      'src/app.ts': 'function greet(at: HTMLElement) { at.textContent = "Greeted"; }',
    },
    {
      'package.json': manifest({ webpack: '^4' }),
      'webpack.config.js': `module.exports = { entry: { game: './src/play.js' } };`,
      'index.html': '<p></p><script src="./dist/game.js"></script>',
      'src/play.js': `import shader from './a.glsl'; import { twice } from './maths';
        document.querySelector('p').append(shader, twice(require('./maths').base));`,
      'src/maths.js': 'exports.twice = (n) => n * 2; exports.base = 21;',
      'src/a.glsl': 'void ',
    },
    {
      'package.json': manifest({ preact: '^10', vite: '^5' }),
      'index.html': vitePage('/main.jsx'),
      'main.jsx': `import { render } from 'preact'; import { useState } from 'react';
        const App = () => <p>{useState('Preact')[0]}</p>; render(<App />, document.body);`,
    },
    {
      'package.json': manifest({ react: '^19.1.0', 'react-dom': '^19.1.0', vite: '^7' }),
      '.env': 'WORD=Saved\nVITE_SAID=${WORD}:',
      'index.html': vitePage('/main.jsx'),
      'main.jsx': `import { createContext, use, useActionState } from 'react';
        import { createRoot } from 'react-dom/client';
        const Said = createContext('');
        const Field = ({ ref }) => <input name="name" aria-label="Name" ref={ref} />;
        function Form() {
          const said = use(Said);
          const [text, save] = useActionState((_, fields) => said + fields.get('name'), '');
          return <form action={save}><Field ref={(input) => { if (input) input.value = 'Ada'; }} /><button>Save</button><p>{text}</p></form>;
        }
        createRoot(document.getElementById('app')).render(<Said value={import.meta.env.VITE_SAID}><Form /></Said>);`,
    },
    { ...VITE_REACT, 'src/odd.ts': 'const a = 1;\nconst b = ;' },
    { 'package.json': manifest({ next: '14', react: '18' }), 'app/page.js': 'export default 1;' },
  ]);
  const frame = resultFrame(page);
  await button(frame, 'Greet').click();
  await expect(button(frame, 'Greeted')).toBeVisible();
  await turnTo(2);
  await expect(frame.locator('p')).toHaveText('void 42');
  await turnTo(3);
  await expect(frame.locator('p')).toHaveText('Preact');
  await turnTo(4);
  await button(frame, 'Save').click();
  await expect(frame.locator('p')).toHaveText('Saved:Ada');
  await turnTo(5);
  await expect(page.getByRole('alert')).toContainText(/SyntaxError.*src\/odd\.ts\D+2/s);
  await turnTo(6);
  await status(page, /uses Next\.js.*npm install && npm run dev/s);
});

test('a project that hangs does not hold up the next @long', async ({ page, app, git }) => {
  const saying = (script) => ({
    'index.html': `<button>Hang</button>${vitePage('/main.ts')}`,
    'main.ts': script,
  });
  const turnTo = await course({ page, app, git }, [
    saying(
      `document.querySelector('button')!.onclick = () => setTimeout(() => {
        console.log('Hanging');
        /(a+)+b/.test('a'.repeat(99));
      }, 100);`,
    ),
    saying(`document.body.textContent = 'Alive ' + (innerWidth > 100);`),
  ]);
  await expect(page.locator('iframe[title="The next result"]')).toBeAttached();
  const hanging = page.waitForEvent('console', (message) => message.text() === 'Hanging');
  await button(resultFrame(page), 'Hang').click();
  await hanging;
  await button(page, 'Stop').click();
  await turnTo(2);
  await expect(resultFrame(page).locator('body')).toHaveText('Alive true');
  await expect(page.locator('iframe[title="The next result"]')).toBeAttached();
  await button(page, 'Run').click();
  await expect(resultFrame(page).locator('body')).toHaveText('Alive true');
});
