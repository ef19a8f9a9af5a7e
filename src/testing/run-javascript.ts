// Runs the real JavaScript runner and its built runtimes in Node, with a thread for each worker.
import { resolveObjectURL } from 'node:buffer';
import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Worker as Thread } from 'node:worker_threads';
import { RUNTIMES } from '../../tools/runtimes.ts';
import runJavaScript from '../run/javascript/run-javascript.ts';
import { javascriptTargets } from '../run/javascript/targets.ts';
import { said } from './said.ts';
import { scratch } from './test-repo.ts';

/** Leaves a thread with a worker's globals, and without Node's. */
const AS_A_WORKER = `
  const { parentPort, workerData } = require('node:worker_threads');
  const { runInThisContext } = require('node:vm');
  const real = process;
  const listeners = {};
  const preventDefault = () => {};
  void [Response, Blob, crypto, performance, MessageChannel];
  real.on('uncaughtException', (error) => listeners.error({ error, preventDefault }));
  real.on('unhandledRejection', (reason) => listeners.unhandledrejection({ reason, preventDefault }));
  for (const name of ['process', 'Buffer', 'require', 'module', 'exports', '__filename', '__dirname', 'global'])
    delete globalThis[name];
  globalThis.self = globalThis;
  globalThis.postMessage = (message) => parentPort.postMessage(message);
  globalThis.addEventListener = (name, listener) => (listeners[name] = listener);
  runInThisContext(workerData);
  parentPort.on('message', (data) => listeners.message({ data }));
`;

class ThreadAsWorker {
  #thread;

  constructor(address) {
    this.#thread = resolveObjectURL(address)
      .text()
      .then((workerData) => {
        const thread = new Thread(`{${AS_A_WORKER}}`, { eval: true, workerData, execArgv: [] });
        thread.on('message', (data) => this.onmessage({ data }));
        thread.on('error', (error) => this.onerror?.(error));
        thread.unref();
        return thread;
      });
  }

  postMessage(message) {
    const copy = structuredClone(message);
    this.#thread.then((thread) => thread.postMessage(copy));
  }

  terminate() {
    this.#thread.then((thread) => thread.terminate());
  }
}

const runtimes = {};

/** Runs the first of `files`, and answers its requests for input from `typed`. */
export async function run(
  files,
  { typed = [], isUnattended = true, seed = 1, tests, runsSkipped, record } = {},
) {
  globalThis.Worker = ThreadAsWorker;
  const paths = Object.keys(files);
  const targets = await javascriptTargets({ paths, tests, text: async (path) => files[path] });
  const target = targets.find(({ path }) => path === paths[0]);
  for (const name of target.runtimes.slice(1)) runtimes[name] ??= (await RUNTIMES[name]()).script;

  const lines = [...typed];
  const events = [];
  const contents = paths.map((path) => [path, new TextEncoder().encode(files[path])]);
  await new Promise((resolve) => {
    const tell = (event) => {
      events.push(said(event));
      if (event.kind === 'input') running.answer(lines.shift() ?? null);
      if (event.kind === 'end') resolve();
    };
    const request = { target, files: contents, seed, isUnattended, runsSkipped, record };
    const running = runJavaScript(request, { tell, runtime: (name) => runtimes[name] });
  });
  const all = (kind) => events.filter((event) => event.kind === kind);
  const printed = (isError) =>
    all('output')
      .filter((event) => event.isError === isError)
      .map(({ text }) => text)
      .join('');
  return {
    events,
    stdout: printed(false),
    stderr: printed(true),
    error: all('error')[0],
    obstacle: all('cannot-run')[0],
    tests: all('test'),
    outcomes: all('test').map(({ name, outcome }) => `${outcome} ${name}`),
  };
}

/** What the real Node prints for the first of `files`. Each line is typed once it has prompted. */
export async function runInNode(files, { typed = [], prompts = false } = {}) {
  const folder = scratch();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const child = spawn(process.execPath, ['--no-warnings', Object.keys(files)[0]], {
    cwd: folder,
    env: {},
  });
  const lines = typed.map((line) => `${line}\n`);
  const printed = { stdout: '', stderr: '' };
  child.stderr.on('data', (text) => (printed.stderr += text));
  child.stdout.on('data', (text) => {
    printed.stdout += text;
    if (!prompts || !/[?>] $/.test(printed.stdout)) return;
    child.stdin.write(lines.shift());
    if (lines.length === 0) child.stdin.end();
  });
  if (!prompts) child.stdin.end(lines.join(''));
  await new Promise((resolve) => child.on('close', resolve));
  return printed;
}
