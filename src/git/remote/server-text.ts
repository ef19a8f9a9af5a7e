import { withoutTerminalCodes } from '../../base/terminal-codes.ts';

const METER = /^[\p{L} ]+: +(\d+% \(\d+\/\d+\)|\d+, done\.)|^Total \d+ \(delta \d+\)/u;

/** What a server printed for a terminal, without its progress meters and control characters. */
export function tidyServerText(text: string): string {
  return withoutTerminalCodes(text)
    .split(/\r\n|[\r\n]/)
    .map((line) => line.replace(/(?!\t)\p{Cc}/gu, '').trimEnd())
    .filter((line) => !METER.test(line))
    .join('\n')
    .trim();
}
