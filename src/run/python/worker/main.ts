// The worker's script, after Brython and its library. It serves one run at a time.
import { message } from '../../../messages/messages.ts';
import { limitOutput } from '../../limit-output.ts';
import type { RunRequest } from '../../protocol.ts';
import { LIBRARY_FOLDER } from '../library-format.ts';
import type { FromWorker, ToWorker } from '../messages.ts';
import { UNMET_NEEDS } from '../obstacles.ts';
import { Attempt } from './attempt.ts';
import { watchForBreakdowns } from './breakdown.ts';
import { $B, namesOf, newModule } from './brython.ts';
import { provideCalls } from './calls.ts';
import { noteFreshState } from './fresh-start.ts';
import { hostModule } from './host.ts';
import { importModule, provideImports } from './importer.ts';
import { Journal } from './journal.ts';
import { importedLibrary, isInLibrary } from './library.ts';
import { mendBrython } from './mends/mend.ts';
import { replaceMethod } from './mends/replace.ts';
import { providePauses, UNTIL_ANSWERED } from './pausable.ts';
import { countCallsAsCPython } from './recursion.ts';

const send = postMessage.bind(globalThis) as (message: FromWorker) => void;
let post = send;
let journal = new Journal();
let attempt: Attempt | undefined;
/** Set while the program waits for a line. */
let carryOn: (() => void) | undefined;
/** Cuts a rest short. */
let wake = (): void => {};

function current(): Attempt {
  if (!attempt) throw new Error('No program is running.');
  return attempt;
}

function boot(): void {
  $B.parse_options({ debug: 1 });
  // Brython expects there always to be a frame.
  const outside = namesOf(newModule('_outside'));
  $B.enter_frame(['_outside', outside, '_outside', outside], `${LIBRARY_FOLDER}_outside.py`, 1);
  mendBrython();
  provideCalls();
  countCallsAsCPython();
  watchForBreakdowns((breakdown) => attempt?.noteBreakdown(breakdown));
  provideImports(() => attempt?.modules);
  providePauses(() => current().loop.pause());
  // Brython gives each handler of an `except*` the whole group, once for each error in it.
  $B.ast.TryStar.prototype.to_js = () => '$B.refuseExceptStar()';
  $B.refuseExceptStar = () => current().cannotRun(UNMET_NEEDS.exceptStar);
  // Brython's coroutines are promises, which would run on after the program.
  for (const name of ['send', 'throw'])
    replaceMethod($B.coroutine, name, () => current().cannotRun(UNMET_NEEDS.coroutines));
  $B.imported._host = hostModule(current);
  noteFreshState();
}

function rest(ms: number): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    wake = () => {
      clearTimeout(timer);
      resolve();
    };
  });
}

function answer(): Promise<void> {
  return new Promise((resolve) => {
    carryOn = resolve;
    post({ kind: 'input' });
  });
}

async function run(request: RunRequest): Promise<void> {
  attempt = new Attempt(request, journal, post);
  const steps = attempt.run();
  let isAnnounced = false;
  for (;;) {
    const { done, value } = steps.next();
    if (done || !isAnnounced) post({ kind: 'imported', modules: importedLibrary() });
    isAnnounced = true;
    if (done) {
      if (value === 'end') return post({ kind: 'end' });
      await answer();
      return run(request);
    }
    await (value === UNTIL_ANSWERED ? answer() : rest(value));
  }
}

function start(request: RunRequest): void {
  run(request).catch((error) => {
    post({
      kind: 'error',
      message: message('Python stopped unexpectedly. {reason}', { reason: String(error) }),
    });
    post({ kind: 'end' });
  });
}

/** One at a time, so that a run need not wait for them all. */
async function warm(modules: string[]): Promise<void> {
  for (const name of modules.filter(isInLibrary)) {
    if (attempt) return;
    if (name in $B.imported) continue;
    importModule(name);
    await new Promise((resolve) => setTimeout(resolve));
  }
}

boot();
addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === 'warm') {
    // What fails here fails again in the run, where it is reported.
    warm(data.modules).catch(() => {});
  } else if (data.kind === 'run') {
    post = limitOutput(send) as typeof send;
    journal = new Journal();
    carryOn = undefined;
    start(data.request);
  } else if (data.kind === 'gesture') {
    attempt?.loop.hear(data.gesture);
    wake();
  } else if (carryOn) {
    journal.answers.push(data.line);
    carryOn();
    carryOn = undefined;
  }
});
