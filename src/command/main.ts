#!/usr/bin/env node
import module from 'node:module';
import { COMMANDS, overview } from './commands.ts';
import { describeFailure, EXIT, Failure } from './failure.ts';
import { print, warn } from './terminal.ts';

const given = process.argv.slice(2);
const isServing = ['', 'serve'].includes(given[0] ?? '') || given[0]?.startsWith('-');

/** Resolves to the exit code, or never while it serves. */
async function main(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  if (['--help', '-h', 'help'].includes(first)) {
    if (first === 'help' && rest[0]) return main([rest[0], '--help']);
    print(overview());
    return EXIT.done;
  }
  const isNamed = first !== '' && !first.startsWith('-');
  const command = COMMANDS.get(isNamed ? first : 'serve');
  if (!command) throw new Failure(`There is no command “${first}”.`, overview());
  const { HELP, run } = await command.load();
  if (args.includes('--help') || args.includes('-h')) print(HELP);
  else return (await run(isNamed ? rest : args)) ?? EXIT.done;
  return EXIT.done;
}

function fail(error: unknown): number {
  warn(describeFailure(error));
  return isServing ? EXIT.couldNotServe : EXIT.couldNot;
}

// From Node 22 on, the code that is loaded next is compiled only on the first run.
(module as { enableCompileCache?(): void }).enableCompileCache?.();
// With a listener, a signal waits for the code that is running, and then the exit listeners tidy up.
for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 }))
  process.on(signal, () => process.exit(128 + number));
process.on('uncaughtException', (error) => process.exit(fail(error)));
// Whoever reads the output, such as `head`, may stop before the work is done.
process.stdout.on('error', () => {});

void main(given)
  .catch(fail)
  // The engine's message ports would keep Node running.
  .then((code) => process.stdout.write('', () => process.exit(code)));
