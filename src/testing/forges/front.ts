import { createServer, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gitServer, listen } from '../servers.ts';

export const json = (body, status = 200) => ({ status, body: JSON.stringify(body) });

/**
 * A forge's habits in front of real git. `habits(asked, forge)` returns a reply of its own, or
 * nothing to let git answer; it may change `asked` first. While it runs, `signIn` ("user:token")
 * makes it private, `pulls` holds `{ head, base }` by number, and `apiIsUp` can be turned off.
 */
export async function front({ filters, path = 'owner/project', ending = '.git' }, habits) {
  const git = await gitServer(undefined, { filters });
  const forge = { git, requests: [], pulls: {}, apiIsUp: true, signIn: null };
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const asked = { method, url, headers: { ...headers }, body: await buffer(request) };
    forge.requests.push({ method, url, headers });
    const own = method === 'OPTIONS' ? null : habits(asked, forge);
    if (own) {
      const all = { 'access-control-allow-origin': '*', ...own.headers };
      return response.writeHead(own.status, all).end(own.body);
    }
    const passBack = (reply) => reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    send(git.url + asked.url, { method, headers: asked.headers }, passBack)
      .on('error', () => response.destroy())
      .end(asked.body);
  });
  const running = await listen(server);
  const page = `${running.url}/${path}`;
  return Object.assign(forge, running, {
    page,
    repo: Object.assign(git.repo(path), { url: page + ending }),
    stop: () => Promise.all([running.stop(), git.stop()]),
  });
}

export const isSignedIn = ({ headers }, { signIn }) =>
  headers.authorization === `Basic ${btoa(signIn)}`;

/** Refuses a wrong sign-in, and none at all where the forge is private. */
export function guard(asked, forge) {
  const mustSignIn = forge.signIn || asked.headers.authorization;
  return mustSignIn && !isSignedIn(asked, forge) ? { status: 401 } : null;
}

/** Answers for the request whose number `pattern` finds, in the shape that `describe` gives. */
export function pullApi(asked, forge, pattern, describe) {
  const number = pattern.exec(asked.url)?.[1];
  if (!number) return null;
  if (!forge.apiIsUp) return json({ message: 'Rate limit exceeded' }, 403);
  const hasToken = asked.headers.authorization === `Bearer ${forge.signIn?.split(':')[1]}`;
  const maySee = !forge.signIn || hasToken || isSignedIn(asked, forge);
  const pull = maySee && forge.pulls[number];
  return pull ? json(describe(pull)) : json({ message: 'Not found' }, 404);
}
