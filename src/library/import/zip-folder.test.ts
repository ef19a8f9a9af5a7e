import crc32 from 'crc-32';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { folderOfZip } from './zip-folder.ts';

const MB = 1024 * 1024;
const DIRECTORY = 'PK\x01\x02';
const CONTENT = Buffer.from('a;b\n');

/** A zip of one file whose name is these bytes, without the flag for UTF-8. */
function zipNamed(name, extra) {
  const standIn = '#'.repeat(name.length);
  const zip = Buffer.from(zipSync({ [standIn]: [CONTENT, { extra }] })).toString('latin1');
  return Buffer.from(zip.replaceAll(standIn, name.toString('latin1')), 'latin1');
}

function unicodePath(name, path) {
  const head = Buffer.of(1, 0, 0, 0, 0);
  head.writeInt32LE(crc32.buf(name), 1);
  return { 0x7075: Buffer.concat([head, Buffer.from(path)]) };
}

/** A zip of one file, whose headers say that it unpacks to `size`. */
function claiming(size, path, content = CONTENT) {
  const zip = Buffer.from(zipSync({ [path]: content }));
  zip.writeUInt32LE(size, 22);
  zip.writeUInt32LE(size, zip.lastIndexOf(DIRECTORY) + 24);
  return zip;
}

async function readAll(zip) {
  const folder = await folderOfZip(zip);
  return folder.read(folder.paths);
}

const IN_CP437 = Buffer.from('donn\x82es.csv', 'latin1');
const IN_CP866 = Buffer.from('\xa8\xac\xef.csv', 'latin1');

test.each([
  ['flagged as UTF-8', zipSync({ 'données/प्रिया.csv': CONTENT }), 'données/प्रिया.csv'],
  ['in UTF-8 with no flag, as from macOS', zipNamed(Buffer.from('données.csv')), 'données.csv'],
  ['in code page 437, as from Windows', zipNamed(IN_CP437), 'données.csv'],
  ['in a Unicode path field', zipNamed(IN_CP866, unicodePath(IN_CP866, 'имя.csv')), 'имя.csv'],
  ['changed since that field', zipNamed(IN_CP437, unicodePath(IN_CP866, 'имя.csv')), 'données.csv'],
  ['with backslashes', zipNamed(Buffer.from('data\\a.csv')), 'data/a.csv'],
])('a name that is %s is read', async (_, zip, path) => {
  expect([...(await readAll(zip))]).toEqual([[path, new Uint8Array(CONTENT)]]);
});

// Unpacking any of these would find that the size is false, and say "damaged".
test.each([
  ['film.mp4', 200 * MB + 1, 'film.mp4 is larger than the limit of 200 MB'],
  ['film.mp4', 1500 * MB, 'film.mp4 is larger than the limit of 200 MB'],
  ['.git/objects/pack/pack-a.pack', 1500 * MB, '500 MB'],
  ['film.mp4', 2049 * MB, '2 GB'],
])('%s of %i bytes is refused from the directory alone', async (path, size, words) => {
  await expect(readAll(claiming(size, path))).rejects.toThrow(words);
});

test('a large file that is not needed does no harm', async () => {
  const folder = await folderOfZip(claiming(1500 * MB, 'node_modules/big'));
  expect(await folder.read([])).toEqual(new Map());
});

test.each([
  ['more', claiming(100, 'a.txt', new Uint8Array(8 * MB))],
  ['less', claiming(100, 'a.txt')],
])('a file that holds %s than the directory says is refused', async (_, zip) => {
  await expect(readAll(zip)).rejects.toThrow('damaged');
});

test('files are read whether stored, empty or large, and an altered one is refused', async () => {
  const large = new Uint8Array(300_000).map((_, at) => at % 251);
  const zip = Buffer.from(
    zipSync({ stored: [CONTENT, { level: 0 }], empty: new Uint8Array(), large }),
  );
  const files = await readAll(zip);
  expect([...files.values()].map((bytes) => bytes.length)).toEqual([4, 0, large.length]);
  expect(Buffer.from(files.get('large')).equals(large)).toBe(true);
  zip[zip.indexOf(CONTENT)]++;
  await expect(readAll(zip)).rejects.toThrow('damaged');
});
