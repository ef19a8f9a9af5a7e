import { createServer, request as send } from 'node:http';
import { connect } from 'node:net';
import { listen } from '../servers.ts';

/**
 * The public proxy, leading to `forge` alone. In isomorphic-git/cors-proxy's middleware.js only listed
 * headers pass, and at 9d16544 Git-Protocol is not among them. A later version turns a redirect into
 * a 502 (recalled).
 */
export function publicProxy(forge, { allowsVersion2 = true, passesVersion2 = true } = {}) {
  const server = createServer((request, response) => {
    const allowed = `content-type, authorization${allowsVersion2 ? ', git-protocol' : ''}`;
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', allowed);
    const { method, headers, url } = request;
    if (method === 'OPTIONS') return response.end();
    if (!passesVersion2) delete headers['git-protocol'];
    const passBack = (reply) => {
      if (reply.headers.location) response.writeHead(502).end();
      else reply.pipe(response.writeHead(reply.statusCode));
    };
    const address = forge.url + url.replace(/^\/[^/]+/, '');
    request.pipe(
      send(address, { method, headers }, passBack).on('error', () => response.destroy()),
    );
  });
  return listen(server);
}

/** A school's proxy, as `https_proxy` names it. Whatever port 80 is asked for, it leads to `target`. */
export async function networkProxy(target) {
  const tunnels = [];
  const sockets = [];
  const server = createServer().on('connect', ({ url, headers }, socket) => {
    tunnels.push({ to: url, signIn: headers['proxy-authorization'] });
    if (!url.endsWith(':80')) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const onward = connect(new URL(target.url).port, '127.0.0.1');
    sockets.push(socket, onward);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.on('error', () => onward.destroy()).pipe(onward);
    onward.on('error', () => socket.destroy()).pipe(socket);
  });
  const running = await listen(server);
  const stop = () => {
    for (const socket of sockets) socket.destroy();
    return running.stop();
  };
  return { ...running, tunnels, stop };
}
