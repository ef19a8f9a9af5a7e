// What the part of a forge's address after the repository means.
import { TreeringError } from '../../base/errors.ts';
import { message } from '../../messages/messages.ts';

export type Forge = 'github' | 'gitea' | 'gitlab' | 'bitbucket' | 'azure';

export interface PullTarget {
  kind: 'pull';
  number: string;
  refPrefix: string;
  forge: Forge;
}

/** The part of a repository that a forge's page shows. */
export type PageTarget =
  /** A ref followed by a path. Only the repository can tell where the ref ends. */
  | { kind: 'tree'; refAndPath: string }
  | { kind: 'commit'; id: string }
  | { kind: 'compare'; base: string | null; head: string }
  | PullTarget;

/** On googlesource, this ends the repository's part of an address. */
export const GITILES_MARK = /^\+(log|refs|show|blame|diff|doc)?$/;

/** Each forge has its own word for a request, so a self-hosted one can be told too. */
const REQUEST_WORDS = new Map<string, { forge: Forge; folder: string }>([
  ['pull', { forge: 'github', folder: 'pull' }],
  ['pulls', { forge: 'gitea', folder: 'pull' }],
  ['merge_requests', { forge: 'gitlab', folder: 'merge-requests' }],
  ['pull-requests', { forge: 'bitbucket', folder: 'pull-requests' }],
  ['pullrequest', { forge: 'azure', folder: 'pull' }],
]);
const REF_WORDS = /^(tree|blob|blame|raw|commits|tags|releases|src|branch|log|refs)$/;
const AZURE_PARTS = ['version', 'itemVersion', 'baseVersion', 'targetVersion'];
const GITLAB_PARTS = ['from', 'to'];
const PATCH_ENDING = /\.(diff|patch)$/;
const isId = (text: string): boolean => /^[0-9a-f]{7,40}$/.test(text);

/** `path` is what follows the repository in `url`. */
export function pageTarget(url: URL, path: string[]): PageTarget | null {
  const [word = '', ...rest] = path[0] === '-' ? path.slice(1) : path;
  if (GITILES_MARK.test(word)) return gitilesPage(url, word, rest.join('/'));
  const [first] = rest;
  if (!first) return pageInQuery(url);
  const request = REQUEST_WORDS.get(word);
  if (request && /^\d+/.test(first)) {
    const number = String(parseInt(first, 10));
    const refPrefix = `refs/${request.folder}/${number}/`;
    return { kind: 'pull', number, refPrefix, forge: request.forge };
  }
  const isBitbucket = url.host === 'bitbucket.org';
  if (word === 'commit' || (isBitbucket && word === 'commits' && isId(first)))
    return { kind: 'commit', id: first.replace(PATCH_ENDING, '').toLowerCase() };
  if (word === 'compare') return comparison(rest.join('/').replace(PATCH_ENDING, ''));
  if (word === 'branches' && first === 'compare' && rest.length > 1) {
    // Bitbucket names the head first, and then the base.
    const [head = '', base = null] = rest
      .slice(1)
      .join('/')
      .split(/\r|\.\./);
    return { kind: 'compare', base, head };
  }
  if (!REF_WORDS.test(word) || (isBitbucket && word === 'commits' && first === 'all')) return null;
  if (word === 'releases' && ['latest', 'permalink', 'new'].includes(first)) return null;
  // On GitHub and GitLab, `commits/branch/x` is of a branch called `branch/x`.
  const hasLabels = word === 'releases' || (url.host !== 'github.com' && path[0] !== '-');
  const isLabelled =
    hasLabels &&
    /^(src|releases|commits|blame|raw)\/(branch|tag|commit)$|^releases\/download$/.test(
      `${word}/${first}`,
    );
  const refAndPath = rest.slice(isLabelled ? 1 : 0).join('/');
  return refAndPath ? { kind: 'tree', refAndPath } : null;
}

/** A page's address with only what `pageTarget` reads. */
export function pageAddress(url: URL): string {
  const query = new URLSearchParams(queryParts(url)).toString();
  const segments = url.pathname.split('/').filter(Boolean);
  const ending = segments.includes('+') && url.pathname.endsWith('/') ? '/' : '';
  return [url.origin, ...segments].join('/') + ending + (query && `?${query}`);
}

function comparison(text: string): PageTarget {
  const [base = '', head] = text.split(/\.{2,3}/);
  if (text.includes(':')) {
    throw new TreeringError(
      'bad-address',
      message('That page compares two different repositories.'),
      message('Paste the address of the pull request, or of the branch in its own repository.'),
    );
  }
  return head ? { kind: 'compare', base, head } : { kind: 'compare', base: null, head: base };
}

function queryParts({ pathname, searchParams }: URL): Record<string, string> {
  const only = (names: string[]): Record<string, string> =>
    Object.fromEntries([...searchParams].filter(([name]) => names.includes(name)));
  if (pathname.includes('/_git/')) return only(AZURE_PARTS);
  return /\/-\/compare\/?$/.test(pathname) ? only(GITLAB_PARTS) : {};
}

/** GitLab's form for comparing names refs in the query. So does Azure DevOps, after `GB`, `GT` or `GC`. */
function pageInQuery(url: URL): PageTarget | null {
  const parts = queryParts(url);
  if (parts.to) return { kind: 'compare', base: parts.from || null, head: parts.to };
  const ref = (name: string): string | undefined => parts[name]?.replace(/^G[BTC]/, '');
  const head = ref('targetVersion');
  if (head) return { kind: 'compare', base: ref('baseVersion') ?? null, head };
  const version = ref('version') ?? ref('itemVersion');
  return version ? { kind: 'tree', refAndPath: version } : null;
}

function gitilesPage(url: URL, word: string, path: string): PageTarget | null {
  if (url.pathname.startsWith('/c/') && /^\d+(\/|$)/.test(path)) {
    throw new TreeringError(
      'bad-address',
      message('That is a review in Gerrit, which Treering cannot read.'),
      message('Follow the link on its commit id, and paste the address of that page.'),
    );
  }
  const text = path.replace(/(^|\.\.)refs\/(heads|tags)\//g, '$1');
  if (!text || word === '+refs') return null;
  const changed = /^([0-9a-f]{7,40})\^!/.exec(text)?.[1];
  if (changed) return { kind: 'commit', id: changed };
  if (text.includes('..')) return comparison(text);
  // With a closing slash, the page lists the commit's files.
  if (word === '+' && isId(text) && !url.pathname.endsWith('/'))
    return { kind: 'commit', id: text };
  return { kind: 'tree', refAndPath: text };
}
