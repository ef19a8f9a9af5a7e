// What the author is told once a branch has been pushed or bundled.
import { count } from '../../base/words.ts';
import type { PushResult } from '../../git/remote/push.ts';

export function describePush(
  { branch, remote }: { branch: string; remote: string },
  { sent, tags, skippedTags, messages }: PushResult,
): string {
  const what = tags > 0 ? `${branch} and ${count(tags, 'tag')}` : branch;
  const sentences = [
    sent ? `Pushed ${what} to ${remote}.` : `Already pushed: the remote has ${what} as it is here.`,
  ];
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
