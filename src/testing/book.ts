// Builds a book whose chapters may quote the repository `code`.
import { strFromU8, unzipSync } from 'fflate';
import { TreeringError } from '../base/errors.ts';
import { Job } from '../base/job.ts';
import { folderOf } from '../library/import/given-files.ts';
import { filesOfFolder, findBook } from '../publish/book/book-files.ts';
import { composeBook } from '../publish/book/compose-book.ts';
import { tasks } from '../publish/book/sandbox/tasks.ts';
import { writeBook } from '../publish/book/write-book.ts';
import { decide } from '../publish/outgoing/decide.ts';
import { asQuotation } from '../publish/outgoing/quotations.ts';
import { imported, load } from './load.ts';
import { TestRepo } from './test-repo.ts';

function codeRepository() {
  const repo = new TestRepo({ name: 'code' });
  const script = (content) => ({ mode: '100755', content });
  const first = repo.commit('One', {
    'a.rb': 'puts 1\n',
    'lib/Tasks': 'def go; end\n',
    link: { mode: '120000', content: 'a.rb' },
    hello: script('#!/bin/sh\necho hello\n'),
    'bin/tool': script('#!/usr/bin/env ruby\nprintf "not from ruby"\n'),
  });
  repo.git('tag', 'v1', first);
  repo.commit('Two', { 'a.rb': 'puts 2\n', 'b.txt': 'bee\n' });
  return load(repo);
}
const code = await codeRepository();

async function quote(name, revisions) {
  if (name === 'code') return decide(imported(code), asQuotation(revisions), {}, new Job());
  throw new TreeringError('missing-repository', '', '', { repository: name });
}

/** Runs the sandbox's tasks in this thread; the browser tests cover its time limit. */
export async function build(given, config = {}, transcripts = {}) {
  const all = {
    'config.json': JSON.stringify({ main_matter: 'one.md', ...config }, null, 1),
    ...given,
  };
  const folder = folderOf(
    Object.entries(all).map(([path, content]) => ({
      path: `chosen/${path}`,
      file: new Blob([content]),
    })),
  );
  const files = await findBook(filesOfFolder(folder));
  const inputs = { files, quote, sandbox: tasks, transcripts, commandResults: new Map() };
  const { book, report } = await composeBook(inputs, new Job());
  const unzip = async (destination) => {
    const zip = book && (await (await writeBook(book, destination, new Job())).arrayBuffer());
    const entries = Object.entries(zip ? unzipSync(new Uint8Array(zip)) : {});
    return Object.fromEntries(entries.map(([path, bytes]) => [path, strFromU8(bytes)]));
  };
  return { book, report, site: await unzip('download'), preview: await unzip('preview') };
}

export const blocks = (...directives) => ({
  'one.md': directives.map((each) => `    ${each}\n`).join('\nText\n\n'),
});
