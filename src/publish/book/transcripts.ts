import { withoutTerminalCodes } from '../../base/terminal-codes.ts';
import type { Directive } from '../../render/directive.ts';

export type Command = Directive & { kind: 'command' };

/** People copy the prompt along with the output, and the page adds its own. */
export function pastedOutput(text: string, { command }: Command): string {
  const [first = '', ...rest] = text.replace(/\r\n?/g, '\n').split('\n');
  const line = first.trimEnd();
  const isPrompt = line.endsWith(command) && /(^|[$>%#] *)$/.test(line.slice(0, -command.length));
  return (isPrompt ? rest : [first, ...rest]).join('\n');
}

export function plainOutput(output: string): string {
  return withoutTerminalCodes(output).trimEnd();
}
