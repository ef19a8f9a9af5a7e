import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import sirv from 'sirv';
import type { PageSource } from '../../engine/command-page.ts';
import { APP_FOLDER, COMMAND_FOLDER } from '../package-files.ts';

/** The frame is in sight, since a browser gives no animation frames to a page that is not. */
const PAGE = `<!doctype html>
<meta charset="utf-8">
<meta name="referrer" content="no-referrer">
<style>iframe { width: 800px; height: 600px; border: 0 }</style>
<body><script src="page.js"></script>`;

export interface PageServer {
  url: string;
  close(): void;
}

/** Serves the command's page, the app's runtimes and a tutorial, at an address that nobody can guess. */
export async function servePage(source: PageSource | null): Promise<PageServer> {
  const base = `/${randomUUID()}`;
  const appFiles = sirv(APP_FOLDER, { dev: true });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const path = request.url?.startsWith(`${base}/`) ? request.url.slice(base.length) : null;
    if (path === null) return response.writeHead(404).end();
    if (path.startsWith('/?'))
      return response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE);
    if (path === '/page.js') return response.end(await readFile(join(COMMAND_FOLDER, 'page.js')));
    if (path === '/ask' && source) {
      const [name, input] = (await json(request)) as [keyof PageSource, never];
      return response.end(JSON.stringify(await source[name](input)));
    }
    request.url = path;
    return appFiles(request, response);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: Error) => response.writeHead(500).end(error.message));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}${base}/`, close: () => server.close() };
}
