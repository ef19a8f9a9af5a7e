import type { Range } from '../../git/forge/page-range.ts';
import { readStored, removeStoredStartingWith } from '../../library/page/local.ts';
import type { Typed } from './typed-text.ts';

/** Of the record that holds what was typed into a draft, until the draft has it. */
export function typingName(repository: string, { to, from }: Range): string {
  return `typed.${repository} ${to} ${from}`;
}

export function storedTyping(name: string): Typed[] {
  return readStored(name, { all: [] as Typed[] }).all;
}

export function forgetTyping(repository: string): void {
  removeStoredStartingWith(`typed.${repository} `);
}
