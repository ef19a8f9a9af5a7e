// Writes a test repository's objects directly: starting git for each was half of the tests' time.
// Git still reads them, and gives every right answer.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateSync } from 'node:zlib';

export function writeFileIn(folder, path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

export function writeObject({ path, hash }, type, content) {
  const bytes = Buffer.from(content);
  const framed = Buffer.concat([Buffer.from(`${type} ${bytes.length}\0`), bytes]);
  const id = createHash(hash).update(framed).digest('hex');
  const name = `objects/${id.slice(0, 2)}/${id.slice(2)}`;
  if (!existsSync(join(path, name))) writeFileIn(path, name, deflateSync(framed, { level: 1 }));
  return id;
}

/** `entries` are `[mode, name, id]`, written in the order given. */
export function writeRawTree(repo, entries) {
  const rows = entries.flatMap(([mode, name, id]) => [
    Buffer.from(`${mode} ${name}\0`),
    Buffer.from(id, 'hex'),
  ]);
  return writeObject(repo, 'tree', Buffer.concat(rows));
}

/** `files` are `[path, { mode, id }]`. */
export function writeTree(repo, files) {
  const entries = [];
  const folders = new Map();
  for (const [path, file] of files) {
    const [name, ...below] = path.split('/');
    if (below.length === 0) entries.push([file.mode, name, file.id]);
    else if (folders.has(name)) folders.get(name).push([below.join('/'), file]);
    else folders.set(name, [[below.join('/'), file]]);
  }
  for (const [name, inner] of folders) entries.push(['40000', name, writeTree(repo, inner)]);
  const keyOf = ([mode, name]) => Buffer.from(mode === '40000' ? `${name}/` : name);
  return writeRawTree(
    repo,
    entries.sort((a, b) => Buffer.compare(keyOf(a), keyOf(b))),
  );
}

/** What `git init --bare` leaves, on the branch main. */
export function writeEmptyRepository({ path, hash }) {
  for (const folder of ['hooks', 'objects/info', 'objects/pack', 'refs/heads', 'refs/tags']) {
    mkdirSync(join(path, folder), { recursive: true });
  }
  const format =
    hash === 'sha1'
      ? 'repositoryformatversion = 0\n'
      : `repositoryformatversion = 1\n[extensions]\nobjectformat = ${hash}\n`;
  writeFileIn(path, 'config', `[core]\nbare = true\n${format}`);
  writeFileIn(path, 'HEAD', 'ref: refs/heads/main\n');
}
