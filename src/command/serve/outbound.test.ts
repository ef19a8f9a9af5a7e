import { gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { networkProxy } from '../../testing/forges/proxies.ts';
import { gitServer, listen } from '../../testing/servers.ts';
import { scratch } from '../../testing/test-repo.ts';
import { proxiesFrom } from './outbound.ts';
import { appServer } from './server.ts';

const REFS = 'project.git/info/refs?service=git-upload-pack';
let git, proxy, app;
beforeEach(async () => {
  git = await gitServer(undefined, { filters: true });
  git.repo().commit('First');
  proxy = await networkProxy(git);
});
afterEach(() => Promise.all([app, proxy, git].map((server) => server?.stop())));

async function relayed(proxies, path, { headers, ...init } = {}) {
  await app?.stop();
  app = await listen(appServer(scratch(), ['forge.test', git.host], proxies));
  return fetch(`${app.url}/relay/${path}`, { headers: { origin: app.url, ...headers }, ...init });
}

test('goes through the network’s proxy, with protocol 2', async () => {
  const proxies = proxiesFrom({ http_proxy: `pupil:pass@${proxy.host}` });
  const headers = { 'git-protocol': 'version=2' };
  const reply = await relayed(proxies, `http/forge.test/${REFS}`, { headers });
  expect(await reply.text()).toContain('version 2');
  expect(proxy.tunnels).toEqual([{ to: 'forge.test:80', signIn: `Basic ${btoa('pupil:pass')}` }]);
});

test('an https host is asked of https_proxy, whose refusal is named', async () => {
  const reply = await relayed(proxiesFrom({ HTTPS_PROXY: proxy.url }), `https/forge.test/${REFS}`);
  expect(proxy.tunnels.map(({ to }) => to)).toEqual(['forge.test:443']);
  expect(await reply.text()).toContain('https_proxy or http_proxy refused (error 403)');
});

test('no_proxy is honoured, and includes this computer', async () => {
  const proxies = proxiesFrom({ http_proxy: proxy.url, no_proxy: '.school.test' });
  expect(proxies.noProxy).toContain('.school.test');
  expect((await relayed(proxies, `http/${git.host}/${REFS}`)).status).toBe(200);
  expect(proxy.tunnels).toEqual([]);
  await relayed({ ...proxies, noProxy: '.school.test' }, `http/${git.host}/${REFS}`);
  expect(proxy.tunnels.map(({ to }) => to)).toEqual([git.host]);
});

test('a proxy that cannot be used is named', () => {
  expect(() => proxiesFrom({ https_proxy: 'socks5://a:1' })).toThrow('https_proxy has to be');
});

test('a reply is passed on before it has ended, and may be compressed', async () => {
  git.intercept = (_, response) => response.write('begun');
  const reader = (await relayed(undefined, `http/${git.host}/${REFS}`)).body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('begun');
  await reader.cancel();
  git.intercept = (_, response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('small'));
  expect(await (await relayed(undefined, `http/${git.host}/${REFS}`)).text()).toBe('small');
});
