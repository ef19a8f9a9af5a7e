import { TreeringError } from '../../base/errors.ts';
import { decodePath } from '../../base/paths.ts';
import { message, type Message } from '../../messages/messages.ts';
import { GITILES_MARK, pageAddress, pageTarget, type PageTarget } from './page-target.ts';

export type { PageTarget };

export interface Credentials {
  username: string;
  token: string;
}

/** What someone pasted, understood. */
export interface RepositoryLocation {
  kind: 'git' | 'bundle';
  /** Where to fetch from. */
  url: string;
  /** The same for every spelling of one repository. */
  key: string;
  name: string;
  /** The pasted text tidied, without credentials: safe for the address bar. */
  address: string;
  target: PageTarget | null;
  credentials: Credentials | null;
}

/** Forges whose repositories are always `host/owner/name`, with pages below that. */
const TWO_LEVEL_HOSTS = ['github.com', 'codeberg.org', 'bitbucket.org', 'gitea.com'];
const PAGE_PATH =
  /^(tree|blob|commits?|compare|releases\/tag|(src|blame|raw)\/(branch|tag|commit))\/|^(pulls?|pull-requests|issues)\/\d/;
const SOURCEHUT_PAGE = /^~[^/]+\/[^/]+\/(tree|log|refs)(\/|$)/;

/** Some web servers refuse a file whose ending they do not know, and all know `.bin`. */
export const SERVED_BUNDLE = '.bundle.bin';
export const BUNDLE_ENDING = /\.bundle(\.bin)?$/i;

function badAddress(cause: Message): TreeringError {
  return new TreeringError(
    'bad-address',
    cause,
    message('Paste an address such as https://github.com/owner/name, or just owner/name.'),
  );
}

/** Passes over a command's flags and its folder. */
function addressAmong(command: string): string {
  const words = command.split(/\s+/);
  return (
    words.find((word) => /:\/\/|@.+:/.test(word)) ??
    words.find((word) => word.includes('/')) ??
    command
  );
}

function parseUrl(text: string): URL | null {
  try {
    return new URL(text);
  } catch {
    return null;
  }
}

function toWebUrl(pasted: string): URL {
  let text = pasted
    .replace(/[\u200b-\u200d\ufeff]/g, '')
    .trim()
    .replace(/^(?:\$ )?(?:git|gh repo) clone\s+(.*)/s, (_, rest: string) => addressAmong(rest))
    .replace(/^[<"'“‘`]|[>"'”’`]$/g, '')
    .trim()
    .replace(/^git\+/, '');
  if (!text) throw badAddress(message('The address is empty.'));
  if (/^(file:|[/~\\]|\.\.?\/|[a-z]:[\\/])/i.test(text)) {
    throw badAddress(
      message('That is a folder on your computer. Open it with “Choose a folder” instead.'),
    );
  }
  text = text
    .replace(/^git@ssh\.(dev\.azure\.com):v3\/([^/]+\/[^/]+)\//, 'https://$1/$2/_git/')
    .replace(/^(?:ssh|git):\/\/(?:[^@/]+@)?([^:/]+)(?::\d+)?[:/]/i, 'https://$1/')
    .replace(/^[\w.-]+@([\w.-]+):\/?(?!\/)/, 'https://$1/');
  if (!/^[a-z][a-z\d+.-]*:\/\//i.test(text)) {
    if (/^(localhost|127\.0\.0\.1|\[::1\])[:/]/.test(text)) text = `http://${text}`;
    else if (/^[\w-]+\/[\w.-]+([/?#]|$)/.test(text)) text = `https://github.com/${text}`;
    else if (/^[\w-]+(\.[\w-]+)+(:\d+)?\//.test(text)) text = `https://${text}`;
  }
  const url = parseUrl(text);
  // The text is not repeated here, since it may hold a token.
  if (!url || !/^https?:$/.test(url.protocol))
    throw badAddress(message('That is not a repository’s address.'));
  url.hostname = url.hostname.replace(/^www\.(?=(github\.com|gitlab\.com|bitbucket\.org)$)/, '');
  return url;
}

/** How many leading path segments name the repository. */
function repositoryDepth(host: string, segments: string[]): number {
  if (TWO_LEVEL_HOSTS.includes(host) || host === 'git.sr.ht') return 2;
  const mark = segments.findIndex(
    (each) => ['-', '_git'].includes(each) || GITILES_MARK.test(each),
  );
  if (mark !== -1) return segments[mark] === '_git' ? mark + 2 : mark;
  if (SOURCEHUT_PAGE.test(segments.join('/'))) return 2;
  // Links from before GitLab put a dash in them are still about.
  const request = segments.indexOf('merge_requests', 2);
  if (request !== -1 && /^\d/.test(segments[request + 1] ?? '')) return request;
  const dotGit = segments.findIndex((segment) => segment.endsWith('.git'));
  if (dotGit !== -1) return dotGit + 1;
  return PAGE_PATH.test(segments.slice(2).join('/')) ? 2 : segments.length;
}

export function parseLocation(pasted: string): RepositoryLocation {
  const url = toWebUrl(pasted);
  const user = decodePath(url.username);
  const password = decodePath(url.password);
  const credentials = user || password ? { username: user, token: password } : null;
  const segments = url.pathname.split('/').filter(Boolean);
  const last = decodePath(segments.at(-1) ?? '');
  if (BUNDLE_ENDING.test(last) && !(TWO_LEVEL_HOSTS.includes(url.host) && segments.length === 2)) {
    const address = url.origin + url.pathname + url.search;
    const name = last.replace(BUNDLE_ENDING, '');
    return { kind: 'bundle', url: address, key: address, name, address, target: null, credentials };
  }

  const depth = repositoryDepth(url.host, segments);
  if (depth > segments.length) throw badAddress(message('That address names no repository.'));
  const root = [url.origin, ...segments.slice(0, depth)].join('/');
  const bare = root.replace(/\/?\.git$/, '');
  const isForge = TWO_LEVEL_HOSTS.includes(url.host) || url.host === 'gitlab.com';
  const target = pageTarget(url, segments.slice(depth).map(decodePath));
  return {
    kind: 'git',
    url: isForge ? `${bare}.git` : root,
    key: isForge ? bare.toLowerCase() : bare,
    name: decodePath(bare.slice(bare.lastIndexOf('/') + 1)),
    address: target ? pageAddress(url) : root,
    target,
    credentials,
  };
}
