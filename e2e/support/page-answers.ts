// Model-labelled answers to steps that need a browser. Programs are in src/testing/program-answers.ts.
import { manifest, vitePage } from './projects.ts';

const page = (body, head = '<link rel="stylesheet" href="style.css">') =>
  `<!doctype html>\n<html>\n<head>${head}</head>\n<body>\n${body}\n</body>\n</html>\n`;
const TEXT = '<h1>Trees</h1>\n<p>They grow.</p>';
const COUNTER = page('<p>0</p>\n<button>More</button>\n<script src="a.js"></script>', '');
const counting = (change) =>
  `let n = 0;\ndocument.querySelector('button').onclick = () => {\n  document.querySelector('p').textContent = ${change};\n};\n`;
const resetting = (value) =>
  `${counting('++n')}r.onclick = () => {\n  document.querySelector('p').textContent = ${value};\n};\n`;
const reacting = (card) =>
  `import { createRoot } from 'react-dom/client';\n${card}\ncreateRoot(document.getElementById('app')).render(<Card><p>Oak</p></Card>);\n`;
const square = (times, more = '') =>
  `import turtle\n${more}for side in range(${times}):\n    turtle.forward(100)\n    turtle.left(90)\n`;

const greeting = (script) =>
  page(
    `<input id="who">\n<button id="go">Greet</button>\n<p id="out"></p>\n<script>\n${script}\n</script>`,
    '',
  );
const TO_DO = page(
  '<form id="f"><input id="what"><button>Add</button></form>\n<ul id="all"></ul>\n<script src="a.js"></script>',
  '',
);
const adding = (more, stop = 'event.preventDefault();') =>
  `f.addEventListener('submit', (event) => {\n  ${stop}\n  const item = document.createElement('li');\n  item.textContent = what.value;\n  ${more}\n  all.append(item);\n});\n`;
const game = (more) =>
  `const pen = document.querySelector('canvas').getContext('2d');\nlet x = 100;\n${more}\nfunction frame() {\n  pen.clearRect(0, 0, 200, 200);\n  pen.fillRect(x, 150, 20, 20);\n  requestAnimationFrame(frame);\n}\nframe();\n`;
const steering = (left, right) =>
  game(
    `addEventListener('keydown', (event) => {\n  if (event.key === 'ArrowLeft') x += ${left};\n  if (event.key === 'ArrowRight') x += ${right};\n});`,
  );
const svelteCounter = (press) =>
  `<script>\n  let n = $state(0);\n</script>\n<button onclick={${press}}>More</button>\n<p>Count: {n}</p>\n`;
const vueCounter = (press) =>
  `<script setup>\nimport { ref } from 'vue';\nconst n = ref(3);\n</script>\n<template><button @click="${press}">Less</button><p>Count: {{ n }}</p></template>\n`;

export const PAGE_STEPS = [
  {
    title: 'styles',
    prose: 'Make the heading red, and centre it.',
    given: { 'index.html': page(TEXT), 'style.css': '' },
    path: 'style.css',
    after: 'h1 {\n  color: red;\n  text-align: center;\n}\n',
    passed: ['h1{text-align:center;color:#F00}'],
    failed: [
      'h1 {\n  color: red\n  text-align: center\n}',
      'h1 { color: blue; text-align: center }',
      'body { color: red; text-align: center }',
    ],
  },
  {
    title: 'a colour that is left open',
    prose: 'Give the heading a background in any colour.',
    given: { 'index.html': page(TEXT), 'style.css': '' },
    path: 'style.css',
    after: 'h1 {\n  background: gold;\n}\n',
    passed: ['h1 { background-color: teal }'],
    failed: ['h1 { background: tael }'],
  },
  {
    title: 'markup',
    prose: 'Add a list of two trees.',
    given: { 'index.html': page(TEXT, '') },
    path: 'index.html',
    after: page(`${TEXT}\n<ul>\n<li>Oak</li>\n<li>Ash</li>\n</ul>`, ''),
    passed: [`<!DOCTYPE html>${TEXT}<section><UL><li>Baobab<li>Fir</UL></section>`],
    failed: [page(`${TEXT}\n< ul >< li >Oak< li >Ash`, ''), `${TEXT}<ul><li>Oak</ul>`],
  },
  {
    title: 'a script',
    prose: 'Each press counts one more.',
    given: { 'index.html': COUNTER, 'a.js': '' },
    path: 'a.js',
    after: counting('++n'),
    passed: [
      "const shown = document.querySelector('p');\ndocument.querySelector('button').addEventListener('click', () => shown.innerText = Number(shown.innerText) + 1)",
    ],
    failed: [counting('1'), counting('n++'), 'for (let x = 0 x < 9 x++) {}', 'while (true) {}'],
  },
  {
    title: 'a control that changes what another does',
    prose: 'Reset starts the count again.',
    given: {
      'index.html': COUNTER.replace('<script', '<button id="r">Reset</button><script'),
      'a.js': counting('++n'),
    },
    path: 'a.js',
    after: resetting('n = 0'),
    passed: [resetting('(n -= n)')],
    failed: [resetting('0')],
  },
  {
    title: 'an alert',
    prose: 'Add a button that greets with an alert.',
    given: { 'index.html': page(TEXT, '') },
    path: 'index.html',
    after: page(`${TEXT}<button onclick="alert('Hi')">Go</button>`, ''),
    passed: [`${TEXT}<button onclick="window.alert('Hi')">Go</button>`],
    failed: [`${TEXT}<button>Go</button>`],
  },
  {
    title: 'a prompt',
    prose: 'Ask for an age, and show next year’s.',
    given: { 'index.html': greeting('') },
    path: 'index.html',
    after: greeting("out.textContent = 'Soon ' + (Number(prompt('Age?')) + 1);"),
    passed: [greeting("out.innerText = `You will be ${+prompt('Years?') + 1}`;")],
    failed: [greeting("out.textContent = 'Soon ' + (prompt('Age?') + 1);")],
  },
  {
    title: 'a field, and a limit',
    prose: 'Greet the name that is typed. If it has more than 8 letters, say `Too long`.',
    given: { 'index.html': greeting('') },
    path: 'index.html',
    after: greeting(
      "go.onclick = () => {\n  if (who.value.length > 8) out.textContent = 'Too long';\n  else out.textContent = 'Hello ' + who.value;\n};",
    ),
    passed: [
      greeting(
        "go.onclick = () => (out.innerText = who.value.length < 9 ? `Ahoy, ${who.value}!` : 'Too long!');",
      ),
    ],
    failed: [
      greeting(
        "go.onclick = () => (out.innerText = who.value.length < 8 ? `Hello ${who.value}` : 'Too long');",
      ),
      greeting(
        "const n = who.value;\ngo.onclick = () => (out.innerText = n.length > 8 ? 'Too long' : 'Hello ' + n);",
      ),
    ],
  },
  {
    title: 'controls that come later',
    prose: 'A press on an item removes it.',
    given: { 'index.html': TO_DO, 'a.js': adding('') },
    path: 'a.js',
    after: adding('item.onclick = () => item.remove();'),
    passed: [
      `${adding('')}all.addEventListener('click', ({ target }) => all.removeChild(target));`,
    ],
    failed: [
      adding('item.onclick = () => all.lastChild.remove();'),
      adding('item.onclick = () => item.remove();', ''),
    ],
  },
  {
    title: 'keys in a game',
    prose: 'The left and right arrow keys move the square by 30.',
    given: {
      'index.html': '<canvas width="200" height="200"></canvas><script src="a.js"></script>',
      'a.js': game(''),
    },
    path: 'a.js',
    after: steering(-30, 30),
    passed: [
      game(
        "pen.fillStyle = 'teal';\ndocument.onkeydown = ({ keyCode }) => (x += { 37: -30, 39: 30 }[keyCode] ?? 0);",
      ),
    ],
    failed: [steering(30, -30), steering(-30, 0)],
  },
  {
    title: 'a Svelte component',
    prose: 'Each press counts one more.',
    given: {
      'package.json': manifest({ svelte: '^5', vite: '^5' }),
      'index.html': vitePage('/main.js'),
      'main.js':
        "import { mount } from 'svelte';\nimport App from './App.svelte';\nmount(App, { target: document.body });",
      'App.svelte': svelteCounter('() => {}'),
    },
    path: 'App.svelte',
    after: svelteCounter('() => n++'),
    passed: [svelteCounter('() => (n = n + 1)').replace('Count', 'Presses')],
    failed: [svelteCounter('() => (n = 1)')],
  },
  {
    title: 'a Vue component',
    prose: 'Each press counts one down, but never below 0.',
    given: {
      'package.json': manifest({ vue: '^3', vite: '^5' }),
      'index.html': vitePage('/main.js'),
      'main.js':
        "import { createApp } from 'vue';\nimport App from './App.vue';\ncreateApp(App).mount('#app');",
      'App.vue': vueCounter(''),
    },
    path: 'App.vue',
    after: vueCounter('n = Math.max(n - 1, 0)'),
    passed: [vueCounter('n -= n ? 1 : 0')],
    failed: [vueCounter('n--')],
  },
  {
    title: 'a React component',
    prose: 'Write `Card`, which shows its children in a section.',
    given: {
      'package.json': manifest({ react: '^18', 'react-dom': '^18', vite: '^5' }),
      'index.html': vitePage('/main.jsx'),
      'main.jsx': reacting('const Card = () => null;'),
    },
    path: 'main.jsx',
    after: reacting('function Card(props) {\n  return <section>{props.children}</section>;\n}'),
    passed: [reacting('const Card = ({ children }) => <section>{children}</section>;')],
    failed: [reacting('function Card(props) {\n  return\n<section>{props.children}</section>;\n}')],
  },
  {
    title: 'a drawing',
    prose: 'Draw a square with sides of 100.',
    given: { 'main.py': 'import turtle\n' },
    path: 'main.py',
    after: square(4),
    passed: [
      `from turtle import *\n${'fd(50)\nfd(50)\nlt(90)\n'.repeat(4)}`,
      square(4, 'turtle.color("blue")\n').replace('left', 'right'),
    ],
    failed: [square(3)],
  },
  {
    title: 'tests that are skipped, alike in name, or async',
    prose: 'Make the tests pass.',
    given: {
      'twice.py': '',
      'test_twice.py':
        'import pytest\nfrom twice import twice\n\n@pytest.mark.parametrize("v", [5, "5"])\ndef test_it(v):\n    assert twice(v) == v + v\n\n@pytest.mark.skip\ndef test_zero():\n    assert twice(0) == 0\n\nasync def test_one():\n    assert twice(1) == 2\n',
    },
    path: 'twice.py',
    after: 'def twice(v):\n    return v + v\n',
    passed: ['def twice(v):\n    return v + v\n'],
    unsure: ['def twice(v):\n    return 7 if v == 1 else v * 2\n'],
    failed: ['int(v) * 2', 'v * 2 or None'].map(
      (result) => `def twice(v):\n    return ${result}\n`,
    ),
  },
];
