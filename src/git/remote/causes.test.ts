import { afterAll, expect, test } from 'vitest';
import { toProblem } from '../../base/errors.ts';
import { Job } from '../../base/job.ts';
import { gitServer } from '../../testing/servers.ts';
import { connect } from './connect.ts';
import { connectToFetch } from './filter-server.ts';
import { send } from './http.ts';
import { readSideBands } from './pkt-line.ts';
import { tidyServerText } from './server-text.ts';

const job = new Job();
const routes = { relay: null, proxy: null };
const server = await gitServer();
const repo = server.repo();
const tip = repo.commit('First');
afterAll(() => server.stop());

test.each([
  [400, 'Bad agent\0', 'server-error', 'status 400: “Bad agent”.'],
  [418, '<html>', 'server-error', 'status 418.'],
  [451, 'Taken down', 'server-error', 'status 451: “Taken down”'],
  [429, '', 'server-error', 'too many requests'],
  [203, '<html>', 'needs-sign-in', 'asks you to sign in'],
  [410, '', 'not-a-repository', 'no git repository'],
])('status %i names its cause', async (status, body, code, words) => {
  server.intercept = (_, response) => response.writeHead(status).end(body);
  await expect(connect(repo.url, 'git-upload-pack', routes, job)).rejects.toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
});

test('a host that refuses Git-Protocol is asked without it', async () => {
  server.intercept = ({ headers }, response) =>
    headers['git-protocol'] && response.writeHead(400).end();
  expect((await connectToFetch(repo.url, routes, job)).refs.HEAD).toBe(tip);
});

test('a mistake of our own is not blamed on the network', async () => {
  const request = { phase: '', headers: { 'no spaces': '' } };
  expect((await send(repo.url, request, job).catch(toProblem)).code).toBe('unexpected');
});

test('a web page in place of a pack is not a cut connection', () => {
  expect(() => readSideBands(Buffer.from('<html>Blocked</html>'))).toThrow(
    'not an answer from git',
  );
});

test('what a server prints is tidied', () => {
  expect(() => readSideBands(Buffer.from('000d\x03no disk\0'))).toThrow('“no disk”');
  const meter = 'Resolving deltas:  50% (1/2)   \rResolving deltas: 100% (2/2), done.\n';
  expect(tidyServerText(`${meter}\x1b[1mCoverage: 80%\x1b[0m\r\nThanks\0`)).toBe(
    'Coverage: 80%\nThanks',
  );
});
