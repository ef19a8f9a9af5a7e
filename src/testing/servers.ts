import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import sirv from 'sirv';
import { GIT_ENV, scratch, TestRepo } from './test-repo.ts';

export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const stop = async () => {
    if (!server.listening) return;
    server.close();
    server.closeAllConnections();
    await once(server, 'close');
  };
  return { host, url: `http://${host}`, stop };
}

/** A plain static host, serving `folder` below `subPath`. */
export async function staticServer(folder, subPath = '', { cors = false } = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${subPath}/`)) return response.writeHead(404).end();
    if (cors) response.setHeader('access-control-allow-origin', '*');
    request.url = request.url.slice(subPath.length);
    files(request, response);
  });
  const running = await listen(server);
  return { ...running, url: `${running.url}${subPath}/` };
}

/**
 * A real `git http-backend` on loopback. Its fields can be changed while it runs:
 * `cors`; `signIn` ("user:token", with `readsArePublic`); `intercept(request, response)`, which
 * returns true when it has answered; and `afterBytes` of a POST's reply, where `onLimit`
 * happens: "cut", "stall" or a clean "end". With `filters` it speaks protocol 2 and leaves objects
 * out, as the big forges do. `sent` counts the bytes of its replies. A push is not read until
 * the promise `pushWaitsFor` resolves.
 */
export async function gitServer(root = scratch(), { filters = false } = {}) {
  const state = {
    filters,
    sent: 0,
    cors: true,
    signIn: null,
    afterBytes: Infinity,
    onLimit: 'cut',
    requests: [],
  };
  const server = createServer((request, response) => {
    state.requests.push({ method: request.method, url: request.url, headers: request.headers });
    if (state.cors) {
      response.setHeader('access-control-allow-origin', '*');
      response.setHeader(
        'access-control-allow-headers',
        `content-type, authorization${state.filters ? ', git-protocol' : ''}`,
      );
    }
    if (request.method === 'OPTIONS') return response.writeHead(204).end();
    if (state.intercept?.(request, response)) return;
    const isGuarded =
      state.signIn && (!state.readsArePublic || request.url.includes('receive-pack'));
    if (isGuarded && request.headers.authorization !== `Basic ${btoa(state.signIn)}`) {
      return response.writeHead(401, { 'www-authenticate': 'Basic realm="git"' }).end();
    }
    const wait = request.url.endsWith('/git-receive-pack') ? state.pushWaitsFor : null;
    if (wait) return void wait.then(() => runBackend(root, request, response, state));
    runBackend(root, request, response, state);
  });
  const running = await listen(server);
  return Object.assign(state, running, {
    root,
    repo(name = 'project', options = {}) {
      return Object.assign(new TestRepo({ root, name, ...options }), {
        url: `${running.url}/${name}.git`,
      });
    },
  });
}

const AS_A_FORGE = {
  GIT_CONFIG_PARAMETERS: "'uploadpack.allowFilter=true' 'uploadpack.allowAnySHA1InWant=true'",
};

function runBackend(root, request, response, state) {
  const { afterBytes, onLimit, filters } = state;
  const { pathname, search } = new URL(request.url, 'http://server');
  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...GIT_ENV,
      ...(filters && { ...AS_A_FORGE, GIT_PROTOCOL: request.headers['git-protocol'] ?? '' }),
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: 'test',
      PATH_INFO: decodeURIComponent(pathname),
      QUERY_STRING: search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    },
  });
  request.pipe(backend.stdin).on('error', () => {});
  response.on('close', () => [backend.stdin, backend.stdout].forEach((stream) => stream.destroy()));
  let head = Buffer.alloc(0);
  let room = request.method === 'POST' ? afterBytes : Infinity;
  backend.stdout.on('data', (chunk) => {
    if (!response.headersSent) {
      head = Buffer.concat([head, chunk]);
      const end = head.indexOf('\r\n\r\n');
      if (end === -1) return;
      const lines = head.subarray(0, end).toString().split('\r\n');
      const { Status = '200', ...headers } = Object.fromEntries(
        lines.map((line) => line.split(': ')),
      );
      response.writeHead(parseInt(Status, 10), headers);
      chunk = head.subarray(end + 4);
    }
    if (room < 0) return;
    const piece = chunk.subarray(0, room);
    room -= chunk.length;
    state.sent += piece.length;
    response.write(piece, () => room < 0 && onLimit === 'cut' && response.destroy());
  });
  backend.stdout.on('end', () => (room >= 0 || onLimit === 'end') && response.end());
}

/** A third party's CORS proxy, which leads to `git` alone. */
export function proxyServer(git) {
  const server = createServer((request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', 'content-type, authorization');
    const { method, headers, url } = request;
    const passBack = (reply) => reply.pipe(response.writeHead(reply.statusCode));
    request.pipe(send(git.url + url.replace(`/${git.host}`, ''), { method, headers }, passBack));
  });
  return listen(server);
}
