import { ownerOf } from '../exercise/stored-work.ts';
import { WorkHistory } from '../exercise/work-history.ts';

/** A step as a tab has it open. */
export async function openWork(tutorial, step, mode = 'do') {
  const history = new WorkHistory([...ownerOf({ tutorial }), step, mode], `Title of ${step}`);
  await history.load();
  return history;
}

export async function typeIn(tutorial, step, text, mode = 'do') {
  const history = await openWork(tutorial, step, mode);
  await history.type({ 'a.py': text });
  return history;
}

/** The text that a step opens with. */
export async function textIn(tutorial, step, mode = 'do') {
  return (await openWork(tutorial, step, mode)).versions[0]?.edits['a.py'];
}

/** Stands in for localStorage, which Node lacks. */
export function fakeLocalStorage() {
  const items = {};
  const methods = {
    getItem: { value: (key) => items[key] ?? null },
    setItem: { value: (key, value) => (items[key] = value) },
    removeItem: { value: (key) => Reflect.deleteProperty(items, key) },
  };
  globalThis.localStorage = Object.defineProperties(items, methods);
}
