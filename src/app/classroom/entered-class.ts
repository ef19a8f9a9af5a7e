// Two classes that share a computer may have the same lesson. A hand-in is for the one that it was opened from.
import { readStored, writeStored } from '../../library/page/local.ts';

const KEY = 'entered-class';

export function enterClass(title: string): void {
  writeStored(KEY, { title });
}

export function enteredClass(): string {
  return readStored(KEY, { title: '' }).title;
}
