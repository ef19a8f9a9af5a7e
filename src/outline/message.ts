import { treeBefore, type History } from '../git/history.ts';
import type { Commit } from '../git/objects.ts';
import type { Step } from './outline.ts';

/** The title is the first line that has any text. */
export function splitMessage(message: string): { title: string; prose: string } {
  const text = message.replace(/\r\n?/g, '\n').trimStart();
  const end = text.includes('\n') ? text.indexOf('\n') : text.length;
  return { title: text.slice(0, end).trim(), prose: text.slice(end).replace(/^\n+/, '').trimEnd() };
}

/** `before` is the tree that the commit changes. */
export function commitStep({ id, author, authored, tree, message }: Commit, before: string): Step {
  return {
    id,
    commit: id,
    ...splitMessage(message),
    author,
    authored,
    before,
    after: tree,
    steps: [],
  };
}

export function stepOf(history: History, commit: Commit, steps: readonly Step[] = []): Step {
  return { ...commitStep(commit, treeBefore(history, commit)), steps };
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

const PLAIN_MERGE =
  /^(Merged? (pull|branch|remote|tag|commit|request|PR|in |from |origin|upstream|main|master|dev|[#!'"]|\S+ (in)?to )|(Auto|Rollup) merge of )|\(#\d+\)$/i;

/** A title that git or a forge wrote, and no author. */
export function isPlainMerge(title: string): boolean {
  return PLAIN_MERGE.test(title);
}

const GITLAB_REQUEST = /\n*^See merge request (\S*!\d+)$/m;

/** A forge puts a request's own title on the second paragraph of its merge, or in quotes. */
export function requestWords({ title, prose }: Pick<Step, 'title' | 'prose'>): {
  title: string;
  prose: string;
} {
  const quoted = /^Merge pull request '(.+)' \(#\d+\) from /.exec(title)?.[1];
  const isRequest =
    /^Merge pull request #\d+ (from|in) |^Merged in \S+ \(pull request #\d+\)/.test(title) ||
    (title.startsWith('Merge branch ') && GITLAB_REQUEST.test(prose));
  if (!quoted && !isRequest) return { title, prose };
  const { body, trailers } = splitTrailers(prose);
  const own = quoted ? { title: quoted, prose: body } : splitMessage(body);
  if (!own.title || GITLAB_REQUEST.test(own.title)) return { title, prose };
  const lines = trailers.map(([key, value]) => `${key}: ${value}`).join('\n');
  return { title: own.title, prose: [own.prose, title, lines].filter(Boolean).join('\n\n') };
}
