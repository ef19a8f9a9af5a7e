// The tutorial, as the command that opened this page serves it.
import { LRUCache } from 'lru-cache';
import { fromBinaryString } from '../../base/bytes.ts';
import type { PageSource } from '../../engine/command-page.ts';
import type { Snapshots, TutorialSource } from '../../render/tutorial.ts';

/** A step is tried many times, with the same files. */
const answers = new LRUCache<string, Promise<unknown>>({ max: 500 });

async function post(body: string): Promise<unknown> {
  const response = await fetch('ask', { method: 'POST', body });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function ask<Name extends keyof PageSource>(
  name: Name,
  ...input: Parameters<PageSource[Name]>
): ReturnType<PageSource[Name]> {
  const question = JSON.stringify([name, ...input]);
  const answer = answers.get(question) ?? post(question);
  answers.set(question, answer);
  return answer as ReturnType<PageSource[Name]>;
}

export async function tutorial(): Promise<Pick<TutorialSource, 'contents' | 'step'>> {
  return { contents: await ask('contents'), step: (number) => ask('step', number) };
}

export const snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'> = {
  files: (number) => ask('files', number),
  filesBefore: (number) => ask('filesBefore', number),
  async read(file) {
    const { base64, encoding } = await ask('read', file);
    return { bytes: fromBinaryString(atob(base64)), encoding };
  },
};
