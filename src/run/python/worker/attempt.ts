import { list, message, type Message } from '../../../messages/messages.ts';
import type { RunEvent, RunRequest } from '../../protocol.ts';
import type { Recorder } from '../../trace/recorder.ts';
import { PROJECT_FOLDER } from '../library-format.ts';
import type { FromWorker } from '../messages.ts';
import {
  commandFor,
  NO_ARGUMENTS,
  noteFor,
  UNMET_NEEDS,
  whyNotImported,
  whyUnsupported,
} from '../obstacles.ts';
import { recordPython } from '../trace/hooks.ts';
import type { Command } from '../turtle/commands.ts';
import { type Breakdown, whyBrokenDown } from './breakdown.ts';
import { $B, call, isA, namesOf, None, type Py, str } from './brython.ts';
import { seedChance } from './chance.ts';
import { type Clock, pretendClock, realClock } from './clock.ts';
import { Disk, parentOf } from './disk.ts';
import { EventLoop } from './event-loop.ts';
import { startAfresh } from './fresh-start.ts';
import { importModule, searchPath } from './importer.ts';
import type { Journal } from './journal.ts';
import { isInLibrary } from './library.ts';
import { OwnModules } from './own-modules.ts';
import { type Steps, UNTIL_ANSWERED } from './pausable.ts';
import { describeFailure } from './traceback.ts';
import { WatchedRun } from './watched-run.ts';

const MOST_NAMED = 3;
const MOST_HELD = 20_000;
/** Unattended, these would go on for ever. A drawing that is merely long has to finish. */
const MOST_FRAMES = { game: 300, animation: 5000 };
/** In CPython these are built in or loaded first, so no file can take their place. */
const NEVER_SHADOWED = /^(_.*|sys|os|io|abc|stat|time|math|itertools|builtins|codecs)$/;
const REACHES_JAVASCRIPT = /\b(import|from)\b.*\b(browser|javascript)\b|__BRYTHON__/;
const FOR_TESTS = {
  unittest: /^(from|import) .*\bunittest\b/m,
  'unittest.mock': /^(from|import) .*\bmock\b/m,
};
/** A thread that goes on for longer is probably waiting for another. */
const LONGEST_THREAD_MS = 2000;
const LINES_PER_CLOCK_READING = 256;
const { set_lineno: enterLine } = $B;

/** One go at a program, from its start to its end or to an input() at which it cannot pause. */
export class Attempt {
  readonly request: RunRequest;
  readonly journal: Journal;
  readonly disk: Disk;
  readonly modules: OwnModules;
  readonly clock: Clock;
  readonly loop: EventLoop;
  readonly #post: (message: FromWorker) => void;
  readonly #entry: string;
  readonly #recorder: Recorder | undefined;
  #held: Command[] = [];
  #frames = 0;
  #halt: 'input' | 'end' | undefined;
  /** One that has not been looked into yet, or that ends the run. */
  #breakdown: Breakdown | undefined;
  /** While a thread runs, the time by which it has to end. */
  #threadDeadline: number | undefined;
  #hasBrokenDown = false;
  #lines = 0;
  /** What is thrown once it has halted. A new one each time would need a new traceback. */
  #signal: Py;

  constructor(request: RunRequest, journal: Journal, post: (message: FromWorker) => void) {
    this.request = request;
    this.journal = journal;
    this.#post = post;
    this.#entry = PROJECT_FOLDER + request.target.path;
    this.disk = new Disk(request.files, parentOf(this.#entry));
    this.#recorder = request.record && recordPython(request.record, post, () => this.halt('end'));
    this.modules = new OwnModules(this.disk, this.#entry, Boolean(request.record));
    const watched = new WatchedRun(request, post);
    this.clock = request.isUnattended
      ? pretendClock(watched.readings())
      : realClock(journal, (time) => watched.noteReading(time));
    this.loop = new EventLoop(journal, this.clock, watched, request.isUnattended);
  }

  /** Returns what comes next. */
  *run(): Generator<number, 'input' | 'end', void> {
    const outermost = $B.frame_obj;
    try {
      yield* this.#runProgram();
    } catch (thrown) {
      $B.frame_obj = outermost;
      if (!this.#halt && !this.#whyBrokenDown()) this.#report(thrown);
    }
    const why = this.#whyBrokenDown();
    if (why)
      this.#post({ kind: 'cannot-run', message: why, atHome: commandFor(this.request.target) });
    if (this.#isSpoiled) this.#post({ kind: 'spoiled' });
    $B.set_lineno = enterLine;
    $B.frame_obj = outermost;
    this.#recorder?.end();
    this.show();
    return this.#halt ?? 'end';
  }

  tell(event: RunEvent): void {
    if (this.#isMuted || this.#recorder?.takes(event)) return;
    this.clock.settle();
    this.#post(event);
  }

  /** It is held back until `show`. */
  draw(command: Command): void {
    if (this.#isMuted) return;
    if (this.#recorder) return this.#recorder.draw(command);
    this.#held.push(command);
    if (this.#held.length >= MOST_HELD) this.show();
  }

  show(): void {
    if (this.#held.length > 0) this.#post({ kind: 'draw', commands: this.#held });
    this.#held = [];
  }

  /** A turn of an animation's or a game's loop. */
  countFrame(isGame: boolean): void {
    if (this.loop.isRepeating) return;
    this.#frames++;
    const most = isGame ? MOST_FRAMES.game : MOST_FRAMES.animation;
    if (!this.request.isUnattended || this.#frames <= most) return;
    this.#recorder?.cut();
    this.halt('end');
  }

  /** There is one thread, so another does all its work as it is started. */
  runThread(work: Py): void {
    const outer = this.#threadDeadline;
    this.#threadDeadline ??= performance.now() + LONGEST_THREAD_MS;
    $B.set_lineno = this.#checkLine;
    try {
      call(work);
    } finally {
      this.#threadDeadline = outer;
    }
  }

  /** Comes before any wait, during which CPython would give other threads their turn. */
  refuseInThread(): void {
    if (this.#threadDeadline !== undefined) this.cannotRun(UNMET_NEEDS.threads);
  }

  /** It is looked into at the next statement, since there may be no room on the stack now. */
  noteBreakdown(breakdown: Breakdown): void {
    if (this.#halt) return;
    this.#hasBrokenDown = true;
    this.#breakdown ??= breakdown;
    $B.set_lineno = this.#checkLine;
  }

  readLine(): string | null {
    this.refuseInThread();
    if (this.#recorder) return this.#recorder.readLine();
    const answer = this.journal.nextAnswer();
    if (answer !== undefined) return answer;
    this.clock.settle();
    return this.halt('input');
  }

  /** Every statement throws from now on, so no `except:` or `finally:` can carry on. */
  halt(next: 'input' | 'end'): never {
    this.#halt ??= next;
    $B.set_lineno = this.#checkLine;
    this.#signal ??= call($B.builtins.BaseException);
    throw this.#signal;
  }

  cannotRun(why: Message): never {
    this.tell({ kind: 'cannot-run', message: why, atHome: commandFor(this.request.target) });
    return this.halt('end');
  }

  /** Says so, if the error comes of something that cannot run here. */
  explainObstacle(error: Py): boolean {
    if (!isA(error, 'ModuleNotFoundError')) return this.#explainUnsupported(error);
    const obstacle = whyNotImported(String(error.name), {
      target: this.request.target,
      sources: this.modules.reachableFrom(this.#entry),
      requirements: this.disk.read(`${PROJECT_FOLDER}requirements.txt`),
    });
    if (obstacle) this.tell(obstacle);
    return obstacle !== undefined;
  }

  #explainUnsupported(error: Py): boolean {
    const { target } = this.request;
    const {
      message: words,
      path = target.path,
      line,
    } = describeFailure(error, this.modules.sources);
    const place = line ? `${path}:${line}` : path;
    const why = whyUnsupported(words, place);
    if (why) this.tell({ kind: 'cannot-run', message: why, atHome: commandFor(target) });
    return why !== undefined;
  }

  /** Takes the place of what Brython calls before each statement, once there is anything to check. */
  readonly #checkLine = (frame: Py, line: number, kind?: string): boolean => {
    if (this.#halt || this.#whyBrokenDown()) this.halt('end');
    this.#breakdown = undefined;
    const isDue = this.#lines++ % LINES_PER_CLOCK_READING === 0;
    if (isDue && performance.now() > (this.#threadDeadline ?? Infinity)) this.refuseInThread();
    return enterLine(frame, line, kind);
  };

  #whyBrokenDown(): Message | undefined {
    return this.#breakdown && whyBrokenDown(this.#breakdown, this.modules.sources, this.#entry);
  }

  /** Only Python's state is put back. JavaScript's error may have cut any of Brython's work short. */
  get #isSpoiled(): boolean {
    const texts = [...this.modules.sources.values()];
    return this.#hasBrokenDown || texts.some((text) => REACHES_JAVASCRIPT.test(text));
  }

  get #isMuted(): boolean {
    return this.journal.isReplaying || this.#halt !== undefined;
  }

  *#runProgram(): Steps {
    const { target, seed } = this.request;
    this.journal.rewind();
    searchPath.length = 0;
    startAfresh(this.#worthKeeping());
    seedChance(seed);
    const startup = namesOf(importModule('_startup'));
    startup.input.$steps = (...prompt: Py[]) => this.#input(startup, prompt);
    call(startup.begin, this.#entry, seed);
    const tests = target.kind === 'tests' ? namesOf(importModule('_testing')) : undefined;
    this.#arrangeImports();
    if (!tests || !call(tests.run_file, this.#entry, Boolean(this.request.runsSkipped)))
      yield* this.#runMain();
    call(startup.end);
    if (!tests) this.#mentionWrites();
    yield* this.loop.finish();
  }

  /** The modules that are slow to import, and that Check will want again. */
  #worthKeeping(): string[] {
    if (!this.request.isUnattended || this.request.target.kind !== 'tests') return [];
    const text = this.modules.reachableFrom(this.#entry).join('\n');
    const imported = Object.entries(FOR_TESTS).filter(([, sign]) => sign.test(text));
    return ['_startup', '_testing', ...imported.map(([name]) => name)];
  }

  /** Where it cannot pause, it goes straight on to `readLine`, which halts it. */
  *#input(startup: Py, prompt: Py[]): Steps {
    if (call(startup.ask, ...prompt) && !this.#recorder && !this.journal.hasAnswer) {
      this.clock.settle();
      this.show();
      yield UNTIL_ANSWERED;
    }
    return call(startup.take_answer);
  }

  /** Such a program may print nothing, and its files are nowhere to be seen. */
  #mentionWrites(): void {
    const names = [...this.disk.written]
      .filter((path) => path.startsWith(PROJECT_FOLDER) && this.disk.isFile(path))
      .map((path) => path.slice(PROJECT_FOLDER.length));
    if (names.length === 0) return;
    const files = list(names.slice(0, MOST_NAMED), 'commas');
    const note =
      names.length > MOST_NAMED
        ? message(
            'It wrote to {files} and more. The next run starts with the step’s files as they were.',
            { files },
          )
        : message('It wrote to {files}. The next run starts with the step’s files as they were.', {
            files,
          });
    this.tell({ kind: 'note', message: note });
  }

  #runMain(): Steps {
    return this.modules.start('__main__', this.#entry);
  }

  /** The program's folder comes first, then those above it, from which it may have been meant to run. */
  #arrangeImports(): void {
    const own = parentOf(this.#entry);
    for (let folder = own; folder !== '/'; folder = parentOf(folder)) searchPath.push(folder);
    if (this.disk.isFolder(`${PROJECT_FOLDER}src`)) searchPath.push(`${PROJECT_FOLDER}src`);
    for (const file of this.disk.list(own)) {
      const name = file.replace(/\.py$/i, '');
      if (name !== file && isInLibrary(name) && !NEVER_SHADOWED.test(name))
        Reflect.deleteProperty($B.imported, name);
    }
  }

  #report(thrown: Py): void {
    // A replay that fails has taken another path, and must not do so in silence.
    while (this.journal.isReplaying) this.journal.nextAnswer();
    const error = $B.exception($B.is_type(thrown) ? call(thrown) : thrown);
    if (isA(error, 'SystemExit')) {
      const [code = None] = error.args;
      if (code !== None && !$B.$isinstance(code, $B.builtins.int))
        this.tell({ kind: 'output', text: `${str(code)}\n`, isError: true });
      // This is how argparse gives up.
      const parses = this.modules.sources.get(this.#entry)?.includes('argparse');
      if (code === 2 && parses) this.tell({ kind: 'note', message: NO_ARGUMENTS });
      return;
    }
    if (this.explainObstacle(error)) return;
    const failure = describeFailure(error, this.modules.sources);
    this.tell({ kind: 'error', ...failure });
    const lines = this.modules.sources.get(PROJECT_FOLDER + failure.path)?.split('\n');
    const note = noteFor(failure.message, lines?.[(failure.line ?? 0) - 1] ?? '');
    if (note) this.tell({ kind: 'note', message: note });
  }
}
