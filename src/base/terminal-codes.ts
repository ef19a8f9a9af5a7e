// eslint-disable-next-line no-control-regex -- they begin with Escape
const TERMINAL_CODES = /\x1b\[[\d;?]*[A-Za-z]/g;

/** Colours and cursor moves, which only a terminal can obey. */
export function withoutTerminalCodes(output: string): string {
  return output.replace(TERMINAL_CODES, '');
}
