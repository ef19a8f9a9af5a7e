// The module `_host`, through which the Python in lib/ reaches the run.
import { strFromU8, strToU8 } from 'fflate';
import { withoutTerminalCodes } from '../../../base/terminal-codes.ts';
import type { TestOutcome } from '../../protocol.ts';
import { unsupported } from '../../unsupported.ts';
import { PROJECT_FOLDER } from '../library-format.ts';
import { UNMET_NEEDS } from '../obstacles.ts';
import { PatternFault, UnsupportedPattern } from '../translate-pattern.ts';
import type { Command } from '../turtle/commands.ts';
import type { Attempt } from './attempt.ts';
import { $B, namesOf, newModule, None, type Py, str, toJs } from './brython.ts';
import { combinations } from './combinations.ts';
import { isImportingLibrary } from './library.ts';
import { compilePattern } from './patterns.ts';
import { describeFailure } from './traceback.ts';

type Members = Record<string, (...values: Py[]) => Py>;

function terminal(now: () => Attempt): Members {
  return {
    write: (text, isError) =>
      now().tell({ kind: 'output', text: withoutTerminalCodes(String(text)), isError }),
    read_line: () => now().readLine(),
    cannot_run: (need) => now().cannotRun(UNMET_NEEDS[String(need) as keyof typeof UNMET_NEEDS]),
    time: () => $B.fast_float((isImportingLibrary() ? Date.now() : now().clock.read()) / 1000),
    run_thread: (work) => now().runThread(work),
    sleep(seconds) {
      now().refuseInThread();
      const { clock, loop } = now();
      if (loop.handlersFor) now().countFrame(loop.hasHandlers);
      clock.settle();
      clock.owe(Number(toJs(seconds)) * 1000);
    },
  };
}

function library(now: () => Attempt): Members {
  return {
    combinations,
    /** For a faulty pattern, the message and its place. */
    compile_pattern(text, flags) {
      try {
        return compilePattern(str(text), flags);
      } catch (error) {
        if (error instanceof PatternFault) return $B.fast_tuple([error.message, error.at]);
        if (error instanceof UnsupportedPattern) now().cannotRun(UNMET_NEEDS.pattern);
        throw error;
      }
    },
  };
}

function files(now: () => Attempt): Members {
  return {
    locate: (path) => now().disk.locate(String(path)),
    working_folder: () => now().disk.workingFolder,
    change_folder(path) {
      now().disk.workingFolder = String(path);
    },
    is_file: (path) => now().disk.isFile(String(path)),
    is_folder: (path) => now().disk.isFolder(String(path)),
    list_folder: (path) => $B.$list(now().disk.list(String(path))),
    make_folder: (path) => now().disk.makeFolder(String(path)),
    remove: (path) => now().disk.remove(String(path)),
    move: (from, to) => now().disk.move(String(from), String(to)),
    size: (path) => now().disk.read(String(path)).length,
    read: (path, from, to) => now().disk.read(String(path)).slice(from, to),
    read_bytes: (path, from, to) =>
      $B.fast_bytes([...strToU8(now().disk.read(String(path)).slice(from, to), true)]),
    line_end(path, from) {
      const raw = now().disk.read(String(path));
      return raw.indexOf('\n', from) + 1 || raw.length;
    },
    store: (path, at, { source }) =>
      now().disk.write(String(path), at, strFromU8(Uint8Array.from(source), true)),
    truncate: (path, size) => now().disk.truncate(String(path), size),
  };
}

function tests(now: () => Attempt): Members {
  return {
    load_module: (name, file) => now().modules.load(String(name), String(file)),
    format_error: (error) => describeFailure(error, now().modules.sources).trace,
    halt_at_obstacle(error) {
      if (now().explainObstacle(error)) now().halt('end');
    },
    is_recorded: () => Boolean(now().request.record),
    report_test(name, outcome, reason) {
      const test = { name: String(name), outcome: String(outcome) } as TestOutcome;
      now().tell({ kind: 'test', ...test, message: str(reason) });
    },
    report_unsupported: (name, need) =>
      now().tell({ kind: 'test', name: String(name), ...unsupported(String(need)) }),
    /** Each has a label, which names its subtest, and an error. */
    report_failures(name, failures: [Py, Py][]) {
      if (failures.some(([, error]) => now().explainObstacle(error))) now().halt('end');
      const described = failures.map(([, error]) => describeFailure(error, now().modules.sources));
      const message = described
        .map((failure, index) => `${str(failures[index]?.[0])}\n${failure.message}`.trim())
        .join('\n\n');
      const { path, line } = described[0] ?? {};
      now().tell({ kind: 'test', name: String(name), outcome: 'failed', message, path, line });
    },
  };
}

function turtle(now: () => Attempt): Members {
  return {
    draw: (command) => now().draw(toJs(command) as Command),
    show(ms) {
      const { request, clock } = now();
      if (request.isUnattended) return;
      now().show();
      clock.owe(Number(toJs(ms)));
    },
    count_frame: (isGame) => now().countFrame(isGame),
    step_path: (path) => now().disk.locate(String(path)).replace(PROJECT_FOLDER, ''),
    listen(handlersFor, hasHandlers) {
      Object.assign(now().loop, { handlersFor, hasHandlers });
    },
    set_timer(id, ms) {
      now().countFrame(now().loop.hasHandlers);
      now().loop.setTimer(id, Number(toJs(ms)));
    },
    idle() {
      now().loop.isIdle = true;
    },
  };
}

export function hostModule(now: () => Attempt): Py {
  const members = {
    ...library(now),
    ...terminal(now),
    ...files(now),
    ...tests(now),
    ...turtle(now),
  };
  const module = newModule('_host');
  for (const [name, member] of Object.entries(members))
    namesOf(module)[name] = (...values: Py[]) => member(...values) ?? None;
  return module;
}
