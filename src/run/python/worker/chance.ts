import { isImportingLibrary } from './library.ts';

/** All of Python's chance comes through `getRandomValues`: random, secrets, uuid, os.urandom. */
export function seedChance(seed: number): void {
  let state = seed;
  const nextByte = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state >>> 24;
  };
  const getRandomValues = (array: ArrayBufferView): ArrayBufferView => {
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    // A module is imported once, perhaps ahead of the run, so that must not move the sequence on.
    if (!isImportingLibrary()) bytes.set(bytes.map(nextByte));
    return array;
  };
  Object.defineProperty(crypto, 'getRandomValues', { value: getRandomValues, configurable: true });
}
