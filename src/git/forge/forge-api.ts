// Asks a forge's own API about a pull request, where git alone cannot tell.
import { TreeringError } from '../../base/errors.ts';
import type { Job } from '../../base/job.ts';
import { message } from '../../messages/messages.ts';
import { isObjectId } from '../objects.ts';
import { send, type Reply } from '../remote/http.ts';
import { authorization } from '../remote/sign-in.ts';
import type { Credentials } from './location.ts';
import type { Forge, PullTarget } from './page-target.ts';

export interface PullFacts {
  head: string;
  /** On the branch that the request was aimed at, from before it was merged. */
  base: string;
}

/** `absent` is the forge's word that there is no such request. */
export type ForgeAnswer = PullFacts | 'absent' | 'silent';

interface Api {
  /** The repository's address in the API. Only the forge's own hosts may appear here. */
  root(origin: string, path: string): string;
  requests: string;
  head: string;
  base: string;
}

const APIS: Record<Forge, Api> = {
  github: {
    root: (origin, path) =>
      origin === 'https://github.com'
        ? `https://api.github.com/repos/${path}`
        : `${origin}/api/v3/repos/${path}`,
    requests: 'pulls',
    head: 'head.sha',
    base: 'base.sha',
  },
  gitea: {
    root: (origin, path) => `${origin}/api/v1/repos/${path}`,
    requests: 'pulls',
    head: 'head.sha',
    base: 'merge_base',
  },
  gitlab: {
    root: (origin, path) => `${origin}/api/v4/projects/${path.replaceAll('/', '%2F')}`,
    requests: 'merge_requests',
    head: 'diff_refs.head_sha',
    base: 'diff_refs.base_sha',
  },
  bitbucket: {
    root: (origin, path) =>
      `${origin === 'https://bitbucket.org' ? 'https://api.bitbucket.org' : origin}/2.0/repositories/${path}`,
    requests: 'pullrequests',
    head: 'source.commit.hash',
    base: 'destination.commit.hash',
  },
  azure: {
    root: (origin, path) => `${origin}/${path.replace('_git/', '_apis/git/repositories/')}`,
    requests: 'pullrequests',
    head: 'lastMergeSourceCommit.commitId',
    base: 'lastMergeTargetCommit.commitId',
  },
};

const PATIENCE_MS = 10_000;

export function apiRoot(url: string, forge: Forge): string {
  const { origin, pathname } = new URL(url);
  return APIS[forge].root(origin, pathname.slice(1).replace(/\.git$/, ''));
}

/** Always directly, and with the token only once the forge has refused without. */
export async function askForge(
  url: string,
  { forge, number }: PullTarget,
  signIns: Record<string, Credentials> | undefined,
  job: Job,
): Promise<ForgeAnswer> {
  const { host, origin } = new URL(url);
  const signIn = signIns?.[origin];
  const asking = {
    phase: message('Asking {host} about the request', { host }),
    patience: PATIENCE_MS,
  };
  const get = async (path: string): Promise<Reply | null> => {
    const address = `${apiRoot(url, forge)}/${path}`;
    const reply = await send(address, asking, job);
    if (!signIn || reply?.status === 200) return reply;
    return send(address, { ...asking, headers: headersFor(forge, signIn), stayPut: true }, job);
  };
  const idAt = async (json: unknown, field: string): Promise<string | null> => {
    let id = textAt(json, field);
    // Bitbucket cuts its ids short.
    if (/^[0-9a-f]{7,39}$/.test(id)) id = textAt(jsonOf(await get(`commit/${id}`)), 'hash');
    return isObjectId(id) ? id : null;
  };

  const api = APIS[forge];
  try {
    const reply = await get(`${api.requests}/${number}`);
    const json = jsonOf(reply);
    if (reply?.status === 404 && json) return 'absent';
    const head = await idAt(json, api.head);
    const base = await idAt(json, api.base);
    return head && base ? { head, base } : 'silent';
  } catch (error) {
    if (error instanceof TreeringError) return 'silent';
    throw error;
  }
}

function headersFor(forge: Forge, signIn: Credentials): Record<string, string> {
  const token = signIn.token || signIn.username;
  // An account's API token goes with its email. A repository's access token has none.
  const isAccounts = forge === 'bitbucket' && signIn.username.includes('@');
  // A password may hold what a header cannot.
  if (forge === 'azure' || isAccounts || /[^!-~]/.test(token)) return authorization(signIn);
  return { Authorization: `Bearer ${token}` };
}

function jsonOf(reply: Reply | null): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(reply?.body));
  } catch {
    return null;
  }
}

function textAt(json: unknown, field: string): string {
  let value = json;
  for (const name of field.split('.')) value = (value as Record<string, unknown> | null)?.[name];
  return typeof value === 'string' ? value : '';
}
