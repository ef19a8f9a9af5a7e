import { createServer, type Server } from 'node:http';
import sirv from 'sirv';
import { NO_PROXIES, outbound } from './outbound.ts';
import { relay, RELAY_PATH } from './relay.ts';

/** Serves the built app from `folder`, with the git relay. */
export function appServer(
  folder: string,
  allowedHosts: readonly string[],
  proxies = NO_PROXIES,
): Server {
  const files = sirv(folder, { dev: true, etag: true });
  const dispatcher = outbound(proxies);
  // By default a request has five minutes to arrive, which a slow push outlasts.
  return createServer({ requestTimeout: 0 }, (request, response) => {
    response.setHeader('x-content-type-options', 'nosniff');
    // A site that points its own name at 127.0.0.1 would otherwise count as our page.
    if (!/^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/.test(request.headers.host ?? '')) {
      response.writeHead(403).end('Open Treering at 127.0.0.1 or localhost.');
    } else if (request.url?.startsWith(RELAY_PATH)) {
      relay(request, response, allowedHosts, dispatcher).catch(() => response.destroy());
    } else {
      // sirv throws on a range that runs backwards, and no file here needs ranges.
      delete request.headers.range;
      files(request, response);
    }
  });
}
