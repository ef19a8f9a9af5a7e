import { treeBefore, type History } from '../git/history.ts';
import type { Commit } from '../git/objects.ts';
import type { Step } from './outline.ts';

/** The title is the first line that has any text. */
export function splitMessage(message: string): { title: string; prose: string } {
  const text = message.replace(/\r\n?/g, '\n').trimStart();
  const end = text.includes('\n') ? text.indexOf('\n') : text.length;
  return { title: text.slice(0, end).trim(), prose: text.slice(end).replace(/^\n+/, '').trimEnd() };
}

export function stepOf(history: History, commit: Commit, steps: readonly Step[] = []): Step {
  const { id, author, authored, tree } = commit;
  const before = treeBefore(history, commit);
  return {
    commit: id,
    ...splitMessage(commit.message),
    author,
    authored,
    before,
    after: tree,
    steps,
  };
}

const TRAILER = /^([A-Za-z][A-Za-z\d-]*): +(\S.*)$/;
const CHERRY_PICK = /^\(cherry picked from commit (\w+)\)$/;
/** "Note: …" and "Follow-up: …" are prose, so a trailer has to be one that tools write. */
const KNOWN_TRAILER = /-(by|id|on|to|from|url|also)$|^(fixes|closes|resolves|refs?|cc|link|bug)$/i;

export function splitTrailers(prose: string): { body: string; trailers: [string, string][] } {
  const start = prose.lastIndexOf('\n\n') + 1;
  const lines = prose
    .slice(start)
    .replace(/^\n/, '')
    .replace(/\n[ \t]+/g, ' ')
    .split('\n');
  const trailers = lines.flatMap((line): [string, string][] => {
    const [, key, value] = TRAILER.exec(line.replace(CHERRY_PICK, 'Cherry-picked-from: $1')) ?? [];
    return key && value ? [[key, value]] : [];
  });
  const isBlock =
    trailers.length === lines.length && trailers.some(([key]) => KNOWN_TRAILER.test(key));
  return isBlock
    ? { body: prose.slice(0, start).trimEnd(), trailers }
    : { body: prose, trailers: [] };
}

/** A title that git or a forge wrote, and no author. */
export function isPlainMerge(title: string): boolean {
  return /^Merge (pull|branch|remote)/.test(title);
}
