// The package `rewire`, which runs a file anew and lets a test reach the variables in it.
import type { Loader } from './modules/loader.ts';
import { nodeConsole } from './node/console.ts';
import { readText } from './node/fs.ts';
import { dialogs } from './node/prompts.ts';
import { PROJECT } from './stack.ts';

type Changes = Record<string, unknown>;
/** Evaluates code among the file's variables, where `arguments[1]` is the value. */
type Reach = (code: string, value?: unknown) => unknown;

const untouchedConsole = { ...nodeConsole };

function accessors(reach: Reach): object {
  function set(name: string | Changes, value?: unknown): () => void {
    const changes = Object.entries(typeof name === 'string' ? { [name]: value } : name);
    const before = changes.map(([each]) => [
      each,
      reach(`typeof ${each} === 'undefined' ? undefined : ${each}`),
    ]);
    for (const [each, changed] of changes) reach(`${each} = arguments[1]`, changed);
    return () => void set(Object.fromEntries(before));
  }
  const setDuring = (changes: Changes) => (action: () => unknown) => {
    const undo = set(changes);
    let result;
    try {
      result = action();
      return result instanceof Promise ? result.finally(undo) : result;
    } finally {
      if (!(result instanceof Promise)) undo();
    }
  };
  return {
    __get__: { value: (name: string) => reach(name) },
    __set__: { value: set },
    __with__: { value: setDuring },
  };
}

export function rewirer(loader: Loader, testPath: string): (specifier: string) => unknown {
  const from = `${PROJECT}/${testPath}`;
  const tests = readText(from);
  return (specifier) => {
    const file = loader.resolve(specifier, from);
    let text = readText(file).replace(/^#!/, '//');
    if (/__(set|with)__/.test(tests)) text = text.replace(/^const(?=\s)/gm, 'let');
    const strictness = /^\s*(['"])use strict\1/.test(text) ? `'use strict';` : '';
    const locals = Object.entries({
      // Under Jest the file runs outside the tests' world, so a mock of console.log does not hear it.
      console: /\bjest\b/.test(tests) ? untouchedConsole : console,
      // LearnPack has the learner type anything at all here, before it calls their functions.
      prompt: prompt === dialogs.prompt ? (): string => '1' : prompt,
    }).filter(([name]) => !new RegExp(`\\b(const|let)\\s+${name}\\b`).test(text));
    const opening = `${strictness} var { ${locals.map(([name]) => name)} } = module; module.reach = function () { return eval(arguments[0]); };`;
    const module = loader.loadText(file, opening + text);
    const own = Object.assign(module, Object.fromEntries(locals), { reach: (() => {}) as Reach });
    const exports = loader.requireModule(module);
    return Object.defineProperties(exports, accessors(own.reach) as PropertyDescriptorMap);
  };
}
