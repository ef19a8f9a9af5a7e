// `treering build` beside another tool's command, both as whole processes.
import { resolve } from 'node:path';
import { scratch } from '../../src/testing/test-repo.ts';
import { median, timeCommand } from './measure.ts';

/** `peer` is run in the repository, with the base, the tip and a new folder as its arguments. */
export async function measureCommand({ name, repo, from, to }, peer, runs) {
  const command = `'${process.execPath}' '${resolve('lib/command/main.js')}'`;
  const build = `${command} build --from '${from}' --to '${to}' --out`;
  const ours = [];
  const theirs = [];
  for (let run = 0; run < runs; run++) {
    ours.push(await timeCommand(`${build} '${scratch()}/site'`, repo.path));
    if (peer)
      theirs.push(await timeCommand(`${peer} '${from}' '${to}' '${scratch()}/site'`, repo.path));
  }
  const beside = peer ? 'The command of `--peer`' : '';
  return [
    { history: name, what: '`treering build`', ours: median(ours), beside, theirs: median(theirs) },
  ];
}
