import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Failure } from './failure.ts';
import { beQuiet } from './terminal.ts';

export const TEXT = { type: 'string' } as const;
export const TEXTS = { type: 'string', multiple: true } as const;
export const FLAG = { type: 'boolean' } as const;
const QUIET = { quiet: { type: 'boolean', short: 'q' } } as const;

export const QUIET_HELP = '  -q, --quiet        Prints only warnings and errors.';

type Parsed<Options extends ParseArgsConfig['options']> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

export function misuse(cause: string): Failure {
  return new Failure(cause, 'Add --help to see the options.');
}

/** `most` is how many arguments there may be besides the options. */
export function readArguments<Options extends ParseArgsConfig['options']>(
  args: string[],
  options: Options,
  most: number,
): Parsed<Options> {
  const parsed = parseArgs({ args, options: { ...options, ...QUIET }, allowPositionals: true });
  const extra = parsed.positionals[most];
  if (extra !== undefined) throw misuse(`“${extra}” is one argument too many.`);
  if ('quiet' in parsed.values) beQuiet();
  return parsed as Parsed<Options>;
}

export function outOf({ out }: { out?: string }): string {
  if (!out) throw misuse('Say where to write it, with --out.');
  return out;
}
