// What an output holds, as one text to look for planted markers in.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { scratch, TestRepo } from './test-repo.ts';

export function allInGit(repo) {
  return repo.git('for-each-ref') + repo.git('cat-file', '--batch-all-objects', '--batch');
}

/** Every name and every byte, inside zips and git's objects too. */
export async function allIn(file) {
  const bytes = Buffer.from(file instanceof Blob ? await file.arrayBuffer() : file);
  const text = bytes.toString('latin1');
  if (/^# v\d git bundle/.test(text)) {
    const [repo, path] = [new TestRepo(), join(scratch(), 'out.bundle')];
    writeFileSync(path, bytes);
    repo.git('fetch', '--quiet', path, 'refs/*:refs/*');
    return allInGit(repo);
  }
  if (!text.startsWith('PK')) return text;
  let all = '';
  for (const [path, content] of Object.entries(unzipSync(bytes)))
    all += `${path}\n${await allIn(content)}\n`;
  return all;
}
