// Runs the built script of Python's worker in Node.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { constants, createContext, Script } from 'node:vm';
import { AS_WORKER } from '../../tools/python-library.ts';
import { pythonWorker } from '../../tools/python-worker.ts';
import { pythonTargets } from '../run/python/targets.ts';
import { Scene } from '../run/python/turtle/scene.ts';
import { said } from './said.ts';
import { scratch } from './test-repo.ts';

let script;
let usualWorker;

/** A realm of its own, with what Brython expects of a worker. */
export function workerRealm(more) {
  const given = { URL, TextDecoder, TextEncoder, performance, atob, btoa, queueMicrotask };
  // In an ordinary context, each use of a global such as Number is slow.
  const realm = createContext(constants.DONT_CONTEXTIFY);
  Object.assign(realm, given, { crypto: {}, setTimeout, clearTimeout }, more);
  new Script(AS_WORKER).runInContext(realm);
  return realm;
}

export async function startWorker() {
  script ??= pythonWorker().then((built) => new Script(built.script));
  const worker = { listener: undefined, onMessage: undefined };
  const realm = workerRealm({
    postMessage: (message) => worker.onMessage(structuredClone(message)),
    addEventListener(type, listener) {
      if (type === 'message') worker.listener = listener;
    },
  });
  (await script).runInContext(realm);
  return Object.assign(worker, { realm });
}

/**
 * `files` is a program's text, or texts by path, the first of which is run. Runs share a worker,
 * as Check's do, unless it is busy.
 */
export async function runPython(
  files,
  {
    typed = [],
    seed = 1,
    isUnattended = true,
    hear,
    record,
    tests,
    runsSkipped,
    worker: given,
  } = {},
) {
  const idle = usualWorker;
  usualWorker = undefined;
  const worker = given ?? idle ?? (await startWorker());
  const entries = Object.entries(typeof files === 'string' ? { 'main.py': files } : files);
  const [target] = await pythonTargets({ paths: [entries[0][0]], tests });
  const encoded = entries.map(([path, text]) => [path, new TextEncoder().encode(text)]);
  const answers = [...typed];
  const result = {
    output: '',
    errorOutput: '',
    events: [],
    scene: new Scene(),
    commands: [],
    happened: [],
  };
  const send = (data) => setTimeout(() => worker.listener({ data }));

  await new Promise((finish) => {
    worker.onMessage = (message) => {
      if (message.kind === 'output')
        result[message.isError ? 'errorOutput' : 'output'] += message.text;
      else if (message.kind === 'input') send({ kind: 'answer', line: answers.shift() ?? null });
      else if (message.kind === 'end') finish();
      else if (message.kind === 'spoiled') result.isSpoiled = true;
      else if (message.kind === 'happened') result.happened.push(message.json);
      else if (message.kind === 'draw') {
        result.commands.push(...message.commands);
        for (const command of message.commands) result.scene.apply(command);
      } else if (message.kind !== 'imported') result.events.push(said(message));
      hear?.(message, send);
    };
    send({
      kind: 'run',
      request: { target, files: encoded, seed, isUnattended, record, runsSkipped },
    });
  });
  if (given) usualWorker = idle;
  else if (!result.isSpoiled) usualWorker = worker;
  return result;
}

// The name on PATH may be a version manager's slow script.
const FIND_PYTHON = 'import sys\nassert sys.version_info >= (3, 11)\nprint(sys.executable)';
/** Empty if there is none from 3.11 on. PYTHON names another. */
export const realPython =
  spawnSync(process.env.PYTHON ?? 'python3', ['-c', FIND_PYTHON], {
    encoding: 'utf8',
  }).stdout?.trim() ?? '';

export function runRealPython(text, typed = []) {
  const cwd = scratch();
  writeFileSync(`${cwd}/main.py`, text);
  const input = typed.map((line) => `${line}\n`).join('');
  const flags = ['-I', '-W', 'ignore', '-X', 'utf8'];
  const options = { input, cwd, encoding: 'utf8', maxBuffer: Infinity };
  const { stdout, stderr } = spawnSync(realPython, [...flags, 'main.py'], options);
  if (stderr) throw new Error(stderr);
  return stdout;
}
