import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { gitServer, listen } from '../../testing/servers.ts';
import { scratch } from '../../testing/test-repo.ts';
import { parseOptions } from './options.ts';
import { appServer } from './server.ts';

const [allowed, second, other] = [await gitServer(), await gitServer(), await gitServer()];
allowed.repo().commit('First');
const folder = scratch();
const app = await listen(appServer(folder, [allowed.host, second.host]));
afterAll(() => Promise.all([allowed, second, other, app].map((server) => server.stop())));
beforeEach(() => void Object.assign(allowed, { requests: [], intercept: null }));

const REFS = 'project.git/info/refs?service=git-upload-pack';
const OWN_PAGE = { 'sec-fetch-site': 'same-origin' };

function ask(target, headers = OWN_PAGE, method = 'GET') {
  return new Promise((resolve, reject) => {
    request(`${app.url}/relay/http/${target}`, { headers, method }, (reply) =>
      resolve(reply.resume()),
    )
      .on('error', reject)
      .end();
  });
}

test('forwards git’s requests without cookies, and never as a page', async () => {
  const reply = await ask(`${allowed.host}/${REFS}`, { ...OWN_PAGE, cookie: 'a=b' });
  expect(reply.statusCode).toBe(200);
  expect(reply.headers['content-type']).toBe('application/octet-stream');
  expect(reply.headers['access-control-allow-origin']).toBeUndefined();
  expect(allowed.requests[0].headers.cookie).toBeUndefined();
});

test.each([
  ['another site', { 'sec-fetch-site': 'cross-site' }],
  ['another port', { 'sec-fetch-site': 'same-site' }],
  ['a sandboxed page', { origin: 'null' }],
  ['no page at all', {}],
  ['a followed link', { ...OWN_PAGE, 'sec-fetch-mode': 'navigate' }],
  ['another name for this machine', { ...OWN_PAGE, host: 'rebound.test' }],
])('refuses %s', async (_, headers) => {
  expect((await ask(`${allowed.host}/${REFS}`, headers)).statusCode).toBe(403);
  expect(allowed.requests).toEqual([]);
});

test.each([
  ['GET', 'project.git/HEAD'],
  ['GET', 'project.git/info/refs'],
  ['GET', 'secret?/info/refs?service=git-upload-pack'],
  ['POST', 'project.git/git-upload-pack'],
  ['DELETE', REFS],
])('refuses %s %s', async (method, path) => {
  expect((await ask(`${allowed.host}/${path}`, OWN_PAGE, method)).statusCode).toBe(403);
  expect(allowed.requests).toEqual([]);
});

const redirectTo = ({ url }) => {
  allowed.intercept = (_, response) =>
    response.writeHead(302, { location: `${url}/${REFS}` }).end();
};

test('refuses other hosts, after a redirect too', async () => {
  redirectTo(other);
  for (const host of [other.host, `${allowed.host}@${other.host}`, allowed.host]) {
    expect((await ask(`${host}/${REFS}`)).statusCode).toBe(403);
  }
  expect(other.requests).toEqual([]);
});

test('passes on a redirect to an allowed host, but not with a sign-in', async () => {
  redirectTo(second);
  expect((await ask(`${allowed.host}/${REFS}`)).headers.location).toBe(
    `/relay/http/${second.host}/${REFS}`,
  );
  expect(
    (await ask(`${allowed.host}/${REFS}`, { ...OWN_PAGE, authorization: 'Basic eA==' })).statusCode,
  ).toBe(403);
});

test('a backwards range does no harm', async () => {
  writeFileSync(`${folder}/a.txt`, 'whole file');
  const reply = await fetch(`${app.url}/a.txt`, { headers: { range: 'bytes=5-2' } });
  expect(await reply.text()).toBe('whole file');
});

test('reads its flags, and names a bad one', () => {
  expect(
    parseOptions(['--port', '0', '--allow-host', 'A.test:3000', '--allow-host=https://b.test/']),
  ).toMatchObject({
    port: 0,
    allowedHosts: ['a.test:3000', 'b.test'],
  });
  expect(() => parseOptions(['--port', 'x'])).toThrow('--port takes a number');
  expect(() => parseOptions(['--allow-host', '*'])).toThrow('--allow-host takes a host');
});
