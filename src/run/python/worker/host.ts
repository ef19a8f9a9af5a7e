// The module `_host`, through which the Python in lib/ reaches the run.
import { strFromU8, strToU8 } from 'fflate';
import { withoutTerminalCodes } from '../../../base/terminal-codes.ts';
import type { TestOutcome } from '../../protocol.ts';
import { unsupported } from '../../unsupported.ts';
import { PROJECT_FOLDER } from '../library-format.ts';
import { commandFor, UNMET_NEEDS } from '../obstacles.ts';
import type { Command } from '../turtle/commands.ts';
import type { Attempt } from './attempt.ts';
import { $B, newModule, None, type Py, str, toJs, toStr } from './brython.ts';
import { jsonFault } from './json-fault.ts';
import { isImportingLibrary } from './library.ts';
import { describeFailure } from './traceback.ts';

type Members = Record<string, (...values: Py[]) => Py>;

const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

function terminal(now: () => Attempt): Members {
  return {
    write: (text, isError) =>
      now().tell({ kind: 'output', text: withoutTerminalCodes(String(text)), isError }),
    read_line() {
      const line = now().readLine();
      return line === null ? None : toStr(line);
    },
    cannot_run(need) {
      const atHome = commandFor(now().request.target);
      now().tell({
        kind: 'cannot-run',
        message: UNMET_NEEDS[String(need) as keyof typeof UNMET_NEEDS],
        atHome,
      });
      now().halt('end');
    },
    time: () => $B.fast_float((isImportingLibrary() ? Date.now() : now().clock.read()) / 1000),
    sleep(seconds) {
      const { clock, loop } = now();
      if (loop.handlersFor) now().countFrame(loop.hasHandlers);
      clock.settle();
      clock.owe(Number(toJs(seconds)) * 1000);
    },
  };
}

function files(now: () => Attempt): Members {
  return {
    locate: (path) => toStr(now().disk.locate(String(path))),
    working_folder: () => toStr(now().disk.workingFolder),
    change_folder(path) {
      now().disk.workingFolder = String(path);
    },
    is_file: (path) => now().disk.isFile(String(path)),
    is_folder: (path) => now().disk.isFolder(String(path)),
    list_folder: (path) => $B.$list(now().disk.list(String(path)).map(toStr)),
    make_folder: (path) => now().disk.makeFolder(String(path)),
    remove: (path) => now().disk.remove(String(path)),
    move: (from, to) => now().disk.move(String(from), String(to)),
    size: (path) => now().disk.read(String(path)).length,
    read: (path, from, to) => now().disk.read(String(path)).slice(from, to),
    line_end(path, from) {
      const raw = now().disk.read(String(path));
      return raw.indexOf('\n', from) + 1 || raw.length;
    },
    store: (path, at, raw) => now().disk.write(String(path), at, String(raw)),
    truncate: (path, size) => now().disk.truncate(String(path), size),
    json_fault: (text) => $B.fast_tuple(jsonFault(String(text)) ?? []),
    to_utf8: (text) => strFromU8(strToU8(String(text)), true),
    from_utf8(raw) {
      try {
        return toStr(utf8.decode(strToU8(String(raw), true)));
      } catch {
        return None;
      }
    },
  };
}

function tests(now: () => Attempt): Members {
  return {
    load_module: (name, file) => now().modules.load(String(name), String(file)),
    format_error: (error) => toStr(describeFailure(error, now().modules.sources).trace),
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
  const members = { ...terminal(now), ...files(now), ...tests(now), ...turtle(now) };
  const module = newModule('_host');
  for (const [name, member] of Object.entries(members))
    module[name] = (...values: Py[]) => member(...values) ?? None;
  return module;
}
