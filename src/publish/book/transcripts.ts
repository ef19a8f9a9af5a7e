import { withoutTerminalCodes } from '../../base/terminal-codes.ts';
import type { Directive } from '../../render/directive.ts';
import { readText, type Files } from './book-files.ts';

export type Command = Directive & { kind: 'command' };

/** The name under which bookingit saves a command's output. */
function cachePath({ repo, revision, command }: Command): string {
  const name = repo === null ? `${command}_` : `${revision}__${command}_`;
  return `cache/${name.replace(/[#/!\s><]/g, '_').normalize()}`;
}

/** A cache file holds a language, a file name, `> command`, and then the output. */
export async function cachedOutput(files: Files, directive: Command): Promise<string | null> {
  const [, , prompt, ...output] = (await readText(files, cachePath(directive)))?.split('\n') ?? [];
  // `cat a/b` and `cat a b` share one name, and must not share output.
  return prompt?.trim() === `> ${directive.command}` ? output.join('\n') : null;
}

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
