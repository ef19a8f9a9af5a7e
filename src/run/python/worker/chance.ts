import { randomFrom } from '../../seeded-random.ts';

/** All of Python's chance comes through `getRandomValues`: random, secrets, uuid, os.urandom. */
export function seedChance(seed: number): void {
  const random = randomFrom(seed);
  const getRandomValues = (array: ArrayBufferView): ArrayBufferView => {
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    bytes.set(bytes.map(() => random() * 256));
    return array;
  };
  Object.defineProperty(crypto, 'getRandomValues', { value: getRandomValues, configurable: true });
}
