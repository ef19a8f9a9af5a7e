import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Job } from '../base/job.ts';
import { decodeText } from '../base/text.ts';
import { parseBundle, receiveBundle } from '../git/bundle.ts';
import { memoryDisk } from '../git/disk.ts';
import { readLooseObject } from '../git/loose-object.ts';
import { parseCommit, parseTagTarget, parseTree } from '../git/objects.ts';
import { applyDelta } from '../git/pack/delta.ts';
import { indexStream } from '../git/pack/index-stream.ts';
import { parseRawCommit } from '../git/raw-commit.ts';
import { readSideBands } from '../git/remote/pkt-line.ts';
import { Repository } from '../git/repository.ts';
import { folderOfZip } from '../library/import/zip-folder.ts';
import { parseRepo } from '../library/repo-address.ts';
import { changelogSections } from '../outline/releases/changelog.ts';
import { readVersions } from '../outline/releases/tag-versions.ts';
import { readSelection } from '../outline/selection.ts';
import { parseDirective } from '../render/directive.ts';
import { renderMessage } from '../render/markdown.ts';
import {
  describeRange,
  matches,
  parseRange,
  parseVersion,
  SCHEMES,
  SYNTAXES,
} from '../version/index.ts';
import { fuzz } from './mutate.ts';
import { numberedLines, TestRepo } from './test-repo.ts';

const job = new Job();
const repo = new TestRepo();
repo.commitMany(4, (n) => ({
  message: `<s>Step ${n}\n\nWhy.`,
  files: { 'dir/a': numberedLines(40 + n) },
}));
repo.git('tag', '-a', '-m', 'One', 'v1.0.0');
repo.git('repack', '-adf');
const object = (type, revision) => repo.bytes(['cat-file', type, revision]);
const blob = repo.git('rev-parse', 'main:dir/a');
const ID = '0'.repeat(40);

/** With a fresh checksum, so that the damage reaches the parser. */
const sealed = (body) =>
  new Uint8Array(Buffer.concat([body, createHash('sha1').update(body).digest()]));
const packBody = (...flags) =>
  repo.bytes(['pack-objects', '--all', '--stdout', ...flags], '').subarray(0, -20);

async function openBundle(bytes) {
  const repository = new Repository(memoryDisk());
  await receiveBundle(repository, parseBundle(new Uint8Array(bytes)), job);
  await readSelection(repository, {}, null, job);
}

const STRICT = [
  [
    'bundles',
    [readFileSync(repo.bundle()), readFileSync(repo.bundle('--version=3', '--all'))],
    openBundle,
  ],
  [
    'packs',
    [packBody(), packBody('--delta-base-offset')],
    (body) => indexStream([sealed(body)], job, async () => null).next(),
  ],
  [
    'deltas',
    [Buffer.of(9, 7, 0x91, 2, 4, 3, 97, 98, 99)],
    (delta) => applyDelta(new Uint8Array(9), delta),
  ],
  [
    'loose objects',
    [deflateSync(`blob ${numberedLines(43).length}\0${numberedLines(43)}`)],
    (bytes) => readLooseObject(blob, bytes),
  ],
  [
    'commits',
    [object('commit', 'main')],
    (bytes) => [parseCommit(ID, bytes), parseRawCommit(ID, bytes)],
  ],
  ['tags', [object('tag', 'v1.0.0')], (bytes) => parseTagTarget(ID, bytes)],
  ['trees', [object('tree', 'main')], (bytes) => parseTree(ID, bytes)],
  ['replies', ['0008NAK\n0009\x01PACK0008\x02hi\n0000'], (bytes) => readSideBands(bytes)],
  [
    'zips',
    [zipSync({ 'a/b': Buffer.from(numberedLines(9)) })],
    async (bytes) => (await folderOfZip(bytes)).read(['a/b']),
  ],
  [
    'pasted addresses',
    [
      'https://me:x@github.com/o/r/compare/a...b',
      'git@gitlab.com:g/r.git',
      'o/r/pull/1',
      './a.bundle',
      '//h/a.bundle',
      'git clone -b x http://[::1]:3/r',
    ],
    (text) => parseRepo(String(text), 'https://app.test/'),
  ],
  ...SCHEMES.map((scheme) => [
    `${scheme} versions`,
    ['1.2.3-rc.1+b', '2021.03.14', '10.0.0'],
    (text) => parseVersion(String(text), scheme, { format: '<YYYY>.<0M>.<0D>' }),
  ]),
  ...SYNTAXES.map((syntax) => [
    `${syntax} ranges`,
    ['>=1.2.3, <2.0.0', '^1.2 || 3.x', '~> 2.1.0 and != 2.1.3', '1.0.0 - 2.0.0', '>= 1.0.0'],
    (text) => [
      describeRange(parseRange(String(text), syntax)),
      matches(parseRange(String(text), syntax), parseVersion('1.5', 'lenient')),
    ],
  ]),
];

test.each(STRICT)('mutated %s give a result or one of our errors', async (_, samples, parse) => {
  const { results, refusals } = await fuzz(samples, parse);
  expect([results > 0, refusals > 0]).toEqual([true, true]);
});

test.each([
  [
    'directives',
    ['git://r.git/a%20b#x^^..x', 'git://r.git/#v1!ls -l!nonzero', 'sh://a#ls', 'file://a'],
    (text) => parseDirective(String(text)),
  ],
  [
    'texts',
    [
      Buffer.from('caf\xe9 \x82\xa0\x82\xa2 \xc4\xe3\xba\xc3\xca\xc0\xbd\xe7', 'latin1'),
      Buffer.from('\ufeffé', 'utf16le'),
    ],
    (bytes) => decodeText(bytes),
  ],
  [
    'tag names',
    ['pkg@1.2.3-rc.1', 'release-2021.03', 'REL_1_2'],
    (text) => readVersions([{ name: String(text), time: 0 }], {}),
  ],
  [
    'changelogs',
    ['# Log\n## [1.0] x\n- [a]\n\n[a]: b\n2.0\n---\n'],
    (text) => changelogSections(String(text)),
  ],
  [
    'messages',
    ['# A\n- [ ] *b* [c](//d/%e) ![f](\\\\g) <h:i>\n\n```js\nj\n```\n|k|\n|-:|'],
    (text) =>
      renderMessage(
        { title: String(text), body: String(text) },
        { headingLevel: 2, readFile: async () => null },
      ),
  ],
])('mutated %s always give a result', async (_, samples, parse) => {
  expect((await fuzz(samples, parse)).refusals).toBe(0);
});
