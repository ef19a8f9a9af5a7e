// Seeded calls of `fs`, each case in a folder of its own, here and in Node.
import { expect, test } from 'vitest';
import { run, runInNode } from '../../../testing/run-javascript.ts';
import { randomFrom } from '../../seeded-random.ts';

/** The cases of one program, which may print only so much. */
const COUNT = 200;
const PROGRAMS = Array.from({ length: Math.ceil(Number(process.env.FUZZ_RUNS ?? 1) / 2000) });
const random = randomFrom(Number(process.env.FUZZ_SEED ?? 1));
const pick = (list) => list[Math.floor(random() * list.length)];

/** The first three are there to begin with. */
const PATHS = [
  'a.txt',
  'dir',
  'dir/b.txt',
  'a.txt',
  'dir',
  'empty',
  'new',
  'new/deep',
  'a.txt/c',
  'dir/new',
];
const DATA = [
  `'hé'`,
  `''`,
  `'6869'`,
  `Buffer.from('ab')`,
  'new Uint8Array([65])',
  '{}',
  '5',
  'null',
  'undefined',
  `['a']`,
];
const path = () => (random() < 0.03 ? pick(['undefined', '{}', `''`]) : `'${pick(PATHS)}'`);
const flag = () =>
  pick(['', '', `'hex'`, ...['a', 'wx', 'r+'].map((each) => `{ flag: '${each}' }`)]);
const ARGUMENTS = {
  readFile: () =>
    pick([[path()], [path(), `'utf8'`], [path(), `{ encoding: 'base64' }`], [`'a.txt'`, `'utf9'`]]),
  writeFile: () => [path(), pick(DATA), flag()],
  appendFile: () => [path(), pick(DATA)],
  mkdir: () => [path(), pick(['', '{ recursive: true }'])],
  readdir: () => [path(), pick(['', '{ recursive: true }', '{ withFileTypes: true }'])],
  rm: () => [path(), pick(['', '{ recursive: true }', '{ force: true }'])],
  rename: () => [path(), `'${pick(PATHS)}'`],
  copyFile: () => [path(), `'${pick(PATHS)}'`, pick(['', 'fs.constants.COPYFILE_EXCL'])],
  truncate: () => [path(), pick(['0', '2', '6'])],
  rmdir: () => [path()],
  unlink: () => [path()],
  stat: () => [path()],
  access: () => [path()],
};

function call() {
  const name = pick(Object.keys(ARGUMENTS));
  const values = ARGUMENTS[name]().filter(Boolean).join(', ');
  return pick([
    `fs.${name}Sync(${values})`,
    `fs.promises.${name}(${values})`,
    `promisify(fs.${name})(${values})`,
  ]);
}

const PROGRAM = `const fs = require('fs'), { promisify } = require('util');
  const start = process.cwd();
  function shown(value) {
    if (Array.isArray(value)) return value.map((each) => each.name ? each.name + each.isFile() : each).sort();
    if (value?.isFile) return value.isFile() ? value.size : 'folder';
    return typeof value === 'string' ? value.replace(process.cwd() + '/', '') : value;
  }
  async function attempt(name, calls) {
    fs.mkdirSync(start + '/' + name + '/dir', { recursive: true });
    process.chdir(start + '/' + name);
    fs.mkdirSync('empty'); fs.writeFileSync('a.txt', 'one'); fs.writeFileSync('dir/b.txt', 'two');
    const results = [];
    for (const call of calls) {
      try { results.push(shown(await call()) ?? 'nothing'); } catch (error) { results.push(error.code); }
    }
    const files = fs.readdirSync('.', { recursive: true }).sort();
    console.log(JSON.stringify([results, files.map((each) => [each, fs.statSync(each).isFile() && fs.readFileSync(each, 'hex')])]));
  }`;

// Another system's errors have other codes.
test.runIf(process.platform === 'linux').each(PROGRAMS)(
  'fs gives what it gives in Node',
  async () => {
    const cases = Array.from({ length: COUNT }, () => [call(), call(), call()]);
    const attempts = cases.map(
      (calls, at) => `await attempt(${at}, [${calls.map((each) => `() => ${each}`)}]);`,
    );
    const files = { 'main.js': `${PROGRAM}\n(async () => {${attempts.join('\n')}})();` };
    const [ours, real] = (await Promise.all([run(files), runInNode(files)])).map(({ stdout }) =>
      stdout.split('\n'),
    );
    const compared = cases.map((calls, at) => ({ calls, ours: ours[at], real: real[at] }));
    expect(compared.filter((each) => each.ours !== each.real).slice(0, 5)).toEqual([]);
    expect(real).toHaveLength(COUNT + 1);
  },
);
