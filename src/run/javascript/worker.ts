// Node, as far as a worker can be. The ports of its modules look for `process` as they load.
import './node/process.ts';
import { fallBehind, leave } from './channel.ts';
import { leaveIfObstacle, reportError } from './failure.ts';
import type { Job, ToWorker } from './messages.ts';
import { Loader } from './modules/loader.ts';
import { workingFolder } from './modules/resolve.ts';
import { startClock } from './node/clock.ts';
import { mountFiles } from './node/fs.ts';
import { installGlobals } from './node/globals.ts';
import { loop } from './node/loop.ts';
import { announceExit, process, unlessHandled } from './node/process.ts';
import { hearAnswer, replayAnswers } from './node/stdin.ts';
import { runTestFile } from './run-test-file.ts';
import { PROJECT } from './stack.ts';
import { startRecording } from './trace/record.ts';

/** Node's exit code for it. */
const UNSETTLED_AWAIT = 13;

async function run(job: Job): Promise<void> {
  const { target, files, seed, isUnattended } = job.request;
  const file = `${PROJECT}/${target.path}`;
  fallBehind(job.answers.length + job.stuck.length);
  replayAnswers(job.answers);
  startClock(job.startedAt, isUnattended);
  mountFiles(files);
  process.chdir(workingFolder(file));
  process.argv.push(file);
  installGlobals(seed);
  if (job.request.record) startRecording(job.request.record);

  const loader = new Loader(job);
  loop.isUnattended = isUnattended;
  loop.onIdle = () => process.emit('beforeExit', process.exitCode ?? 0);
  loop.onError = unlessHandled((error) => {
    leaveIfObstacle(error, target);
    process.exitCode = 1;
    reportError(error);
    loop.attempt(announceExit);
    leave('end');
  });
  if (target.kind === 'tests') await runTestFile(job, loader);
  else await loop.run(() => loader.runMain(file)?.catch(loop.fail));
  if (loader.isMainWaiting) {
    process.exitCode = UNSETTLED_AWAIT;
    console.error('Warning: it ended at an await whose promise can never settle.');
  }
  loop.attempt(announceExit);
  leave('end');
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === 'answer') return hearAnswer(data.line);
  run(data.job).catch((error) => {
    reportError(error);
    leave('end');
  });
});
addEventListener('error', (event) => {
  event.preventDefault();
  loop.fail(event.error ?? new Error(event.message));
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  if (!process.emit('unhandledRejection', event.reason, event.promise)) loop.fail(event.reason);
});
