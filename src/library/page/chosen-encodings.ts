// How the user chose to read files that are not Unicode. `id` is the library entry's.
import { readStored, removeStored, writeStored } from './local.ts';

type Choices = [path: string, encoding: string][];

const keyOf = (id: string): string => `encodings.${id}`;
/** What the browser would not store lasts as long as the page. */
const unstored = new Map<string, Choices>();

export function chosenEncodings(id: string): Map<string, string> {
  return new Map(unstored.get(id) ?? readStored(keyOf(id), { choices: [] as Choices }).choices);
}

export function chooseEncoding(id: string, path: string, encoding: string): void {
  const choices = [...chosenEncodings(id).set(path, encoding)];
  if (writeStored(keyOf(id), { choices })) unstored.delete(id);
  else unstored.set(id, choices);
}

export function forgetEncodings(id: string): void {
  unstored.delete(id);
  removeStored(keyOf(id));
}
