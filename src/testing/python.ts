// Runs the built script of Python's worker in Node, in a realm of its own for each run.
import { createContext, Script } from 'node:vm';
import { AS_WORKER } from '../../tools/python-library.ts';
import { pythonWorker } from '../../tools/python-worker.ts';
import { pythonTargets } from '../run/python/targets.ts';
import { Scene } from '../run/python/turtle/scene.ts';
import { said } from './said.ts';

let script;

/** `files` is a program's text, or texts by path, the first of which is run. */
export async function runPython(
  files,
  { typed = [], seed = 1, isUnattended = true, hear, record, tests } = {},
) {
  script ??= pythonWorker().then((built) => new Script(built.script));
  const entries = Object.entries(typeof files === 'string' ? { 'main.py': files } : files);
  const [target] = await pythonTargets({ paths: [entries[0][0]], tests });
  const encoded = entries.map(([path, text]) => [path, new TextEncoder().encode(text)]);
  const answers = [...typed];
  const result = { output: '', errorOutput: '', events: [], scene: new Scene(), commands: [] };
  let listener;
  let finish;
  const send = (data) => setTimeout(() => listener({ data }));

  const postMessage = (posted) => {
    const message = structuredClone(posted);
    if (message.kind === 'output')
      result[message.isError ? 'errorOutput' : 'output'] += message.text;
    else if (message.kind === 'input') send({ kind: 'answer', line: answers.shift() ?? null });
    else if (message.kind === 'end') finish();
    else if (message.kind === 'draw') {
      result.commands.push(...message.commands);
      for (const command of message.commands) result.scene.apply(command);
    } else if (message.kind !== 'imported') result.events.push(said(message));
    hear?.(message, send);
  };
  const addEventListener = (type, added) => (listener = type === 'message' ? added : listener);
  const given = { URL, TextDecoder, TextEncoder, performance, atob, btoa, crypto: {} };
  const realm = createContext({
    ...given,
    setTimeout,
    clearTimeout,
    postMessage,
    addEventListener,
  });
  new Script(AS_WORKER).runInContext(realm);
  (await script).runInContext(realm);
  await new Promise((resolve) => {
    finish = resolve;
    send({ kind: 'run', request: { target, files: encoded, seed, isUnattended, record } });
  });
  return result;
}
