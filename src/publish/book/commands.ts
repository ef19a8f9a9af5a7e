import { TreeringError } from '../../base/errors.ts';
import { escapeHtml } from '../../render/html.ts';
import type { BuildContext } from './build-context.ts';
import { isAbsent, readCached } from './cache.ts';
import type { CommandRecord, Place } from './report.ts';
import { runCommand } from './run-command.ts';
import type { ShellResult } from './sandbox/shell.ts';
import { pastedOutput, plainOutput, type Command } from './transcripts.ts';

type Output = Pick<CommandRecord, 'outcome' | 'reason'> & { text: string };

const GAP_NOTE =
  '<p class="gap-note">The output of this command is missing: it could not be run when the book was built.</p>';

/** The command with its output. `written` is the directive as the author typed it. */
export async function commandHtml(
  directive: Command,
  written: string,
  place: Place,
  context: BuildContext,
): Promise<string> {
  const { command } = directive;
  const { outcome, reason, text } = await outputOf(directive, written, context);
  context.report.commands.push({ ...place, directive: written, command, outcome, reason });
  const shown = escapeHtml(plainOutput(`> ${command}\n${text}`));
  const html = `<pre class="session"><code class="language-shell">${shown}</code></pre>`;
  return outcome === 'gap' ? html + GAP_NOTE : html;
}

/** From running it, else pasted, else cached, else a gap. */
async function outputOf(
  directive: Command,
  written: string,
  context: BuildContext,
): Promise<Output> {
  const cached = await readCached(context.files, directive);
  const result = await runCommand(directive, context).catch((error): ShellResult => {
    if (!cached || !isAbsent(error)) throw error;
    return { ran: false, reason: error.message };
  });
  if (result.ran) {
    checkStatus(directive, result);
    return { outcome: 'ran', reason: '', text: result.stdout };
  }
  const { reason } = result;
  const pasted = context.transcripts[written];
  if (pasted?.trim()) return { outcome: 'pasted', reason, text: pastedOutput(pasted, directive) };
  if (cached) return { outcome: 'cached', reason, text: cached.text };
  return { outcome: 'gap', reason, text: '' };
}

function checkStatus({ shouldFail }: Command, result: ShellResult & { ran: true }): void {
  const failed = result.status !== 0;
  if (failed === shouldFail) return;
  if (shouldFail) {
    throw new TreeringError('corrupt', 'It should fail, but it succeeded.', 'Take !nonzero away.');
  }
  const lastWords = plainOutput(result.stderr || result.stdout).slice(-300);
  const said = lastWords ? ` and said “${lastWords}”` : '';
  throw new TreeringError(
    'corrupt',
    `It failed with exit status ${result.status}${said}.`,
    'Mend it, or add !nonzero if it is meant to fail.',
  );
}
