// What the author is told once a branch has been pushed or bundled.
import { count, listFirst } from '../../base/words.ts';
import type { PushResult } from '../../git/remote/push.ts';

const MOST_NAMED = 12;

function countRefs(tags: number, lessons: number): string {
  const parts = [];
  if (tags > 0) parts.push(count(tags, 'tag'));
  if (lessons > 0) parts.push(count(lessons, 'lesson branch', 'lesson branches'));
  return parts.join(' and ');
}

/** Such as "3 tags and 2 lesson branches", of full names. */
export function countByKind(names: readonly string[]): string {
  const tags = names.filter((name) => name.startsWith('refs/tags/')).length;
  return countRefs(tags, names.length - tags);
}

export function describePush(
  { branch, remote }: { branch: string; remote: string },
  {
    sent,
    tags,
    lessons = 0,
    along,
    leftOut,
    skippedTags,
    messages,
  }: PushResult & { leftOut: string[] },
): string {
  const what = tags + lessons > 0 ? `${branch} and ${countRefs(tags, lessons)}` : branch;
  const sentences = [
    sent ? `Pushed ${what} to ${remote}.` : `Already pushed: the remote has ${what} as it is here.`,
  ];
  if (along.length > 0) sentences.push(`With it went ${listFirst(MOST_NAMED, along)}.`);
  if (leftOut.length > 0) sentences.push(`Kept back: ${listFirst(MOST_NAMED, leftOut)}.`);
  if (skippedTags.length > 0)
    sentences.push(`These tags differ there, and were left alone: ${skippedTags.join(', ')}.`);
  if (messages) sentences.push(`The server said: ${messages.slice(0, 500)}`);
  return sentences.join(' ');
}

export function bundleCommands(file: string, branch: string): { clone: string; fetch: string } {
  return {
    clone: `git clone ${shellWord(file)}`,
    fetch: `git fetch ${shellWord(file)} ${shellWord(`${branch}:${branch}`)}`,
  };
}

/** A word as a shell needs it. */
function shellWord(word: string): string {
  return /^[\w./:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
