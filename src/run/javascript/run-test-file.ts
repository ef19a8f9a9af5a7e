import { message } from '../../messages/messages.ts';
import { unsupported } from '../unsupported.ts';
import { hasEnded, leave, passMilestone, send, tell } from './channel.ts';
import { describeFailure, leaveIfObstacle, reportError, type Failure } from './failure.ts';
import { loadLibrary } from './library.ts';
import { RUNTIME, type Job } from './messages.ts';
import type { Loader } from './modules/loader.ts';
import { failedAssertions, isAssertionError } from './node/assert.ts';
import { isFile, readText } from './node/fs.ts';
import { loop } from './node/loop.ts';
import { process, unlessHandled } from './node/process.ts';
import { format } from './node/util.ts';
import { obstacleIn, Unsupported } from './obstacle.ts';
import { runScriptsOfPage } from './scripts-of-page.ts';
import { placeOf, PROJECT } from './stack.ts';
import { isSet, setupFiles } from './test-config.ts';
import { provideLibraries } from './test-libraries.ts';
import { allowingForLayout, preparePage } from './test-page.ts';
import { CHAI_WORDS } from './test-runtimes.ts';
import type { Framework, TestHost } from './tests/host.ts';

const LOAD_LIMIT_MS = 10_000;
const FRAMEWORKS = [RUNTIME.jest, RUNTIME.vitest, RUNTIME.jasmine];

function hostFor(job: Job, loader: Loader): TestHost {
  return {
    loop,
    loader,
    format,
    runsSkipped: job.request.runsSkipped ?? false,
    cwd: process.cwd,
    isFile,
    here: () => placeOf(new Error()),
    report: (outcome) => tell({ kind: 'test', ...allowingForLayout(outcome) }),
    watch: (limit, failure) => send({ kind: 'watch', limit, failure }),
    unwatch: () => send({ kind: 'unwatch' }),
    wasStuck(name) {
      const wasStuck = job.stuck.includes(name);
      if (wasStuck) passMilestone();
      return wasStuck;
    },
    explain(error) {
      const obstacle = obstacleIn(error);
      if (obstacle instanceof Unsupported)
        return { ...unsupported(obstacle.need), ...placeOf(error) };
      leaveIfObstacle(error, job.request.target);
      return { outcome: 'failed', ...describeFailure(error) };
    },
    refuse(need) {
      throw new Unsupported(need);
    },
    placeOf,
    path: job.request.target.path,
    isSet,
  };
}

/** A file with a runner of its own may catch what `assert` throws, and merely print it. */
function failureOfPlainFile(): Failure | undefined {
  if (failedAssertions.length > 0) return describeFailure(failedAssertions[0]);
  if (process.exitCode)
    return { message: message('It ended with exit code {code}.', { code: process.exitCode }) };
  return undefined;
}

/** Reports each test that the file declares. A file that declares none is one test itself. */
export async function runTestFile(job: Job, loader: Loader): Promise<void> {
  const { target } = job.request;
  const whole = { name: target.path, path: target.path };
  const file = `${PROJECT}/${target.path}`;
  const given = provideLibraries(job, loader);
  const name = FRAMEWORKS.find((each) => each in job.libraries) ?? '';
  const install = loadLibrary<(host: TestHost) => Framework>(job, name, given);
  if (!install) throw new Error('The library for tests is missing.');
  const framework = install(hostFor(job, loader));
  // Mocha has no `expect`, so its projects make chai's a global.
  if (name === RUNTIME.jest && CHAI_WORDS.test(readText(file)) && given('chai'))
    Object.assign(globalThis, { expect: Object(given('chai')).expect });

  const conclude = (failure?: Failure): void => {
    const outcome = failure ? 'failed' : 'passed';
    tell({ kind: 'test', ...allowingForLayout({ ...whole, outcome, ...failure }) });
    leave('end');
  };
  const crash = (error: unknown): void => {
    leaveIfObstacle(error, target);
    if (!isAssertionError(error)) reportError(error);
    conclude(describeFailure(error));
  };
  loop.onError = unlessHandled((error) => {
    if (!framework.interrupt(error)) crash(error);
  });
  const start = async (): Promise<void> => {
    if (openPage) await openPage();
    else runScriptsOfPage(job.request);
    for (const setup of setupFiles())
      await loader.importModule(
        loader.load(loader.resolve(setup, `${process.cwd()}/package.json`)),
      );
    const running = loader.runMain(file);
    // A framework watches each of its tests instead.
    loop.addImmediate(() => {
      if (!framework.isUsed()) send({ kind: 'unwatch' });
    });
    await running;
    if (!framework.isUsed()) return;
    await framework.finish();
    leave('end');
  };
  process.env.NODE_ENV = 'test';
  const openPage = preparePage(job, loader, given);
  process.onExit = () => {
    if (hasEnded()) return;
    if (framework.isUsed())
      conclude({ message: message('It ended before all of its tests had run.') });
    else conclude(failureOfPlainFile());
  };

  const why = message('It never finished. Is a loop running for ever?');
  send({
    kind: 'watch',
    limit: LOAD_LIMIT_MS,
    failure: { ...whole, outcome: 'failed', message: why },
  });
  await loop.run(() => start().catch(crash));
}
