import { TreeringError } from '../../base/errors.ts';
import { escapeHtml } from '../../render/html.ts';
import { hasFolder, joinPath } from './book-files.ts';
import type { BuildContext } from './build-context.ts';
import type { CommandRecord, Place } from './report.ts';
import { TIME_LIMIT_SECONDS } from './sandbox/sandbox.ts';
import type { ShellResult } from './sandbox/shell.ts';
import { cachedOutput, pastedOutput, plainOutput, type Command } from './transcripts.ts';
import { locateInRevision, locateOnDisk, type Location } from './working-folder.ts';

/** The command with its output: from running it, else pasted, else cached, else a marked gap. */
export async function commandHtml(
  directive: Command,
  written: string,
  place: Place,
  context: BuildContext,
): Promise<string> {
  const { command } = directive;
  const result = await run(directive, context);
  const show = (outcome: CommandRecord['outcome'], output: string): string => {
    const reason = result.ran ? '' : result.reason;
    context.report.commands.push({ ...place, directive: written, command, outcome, reason });
    const text = escapeHtml(plainOutput(`> ${command}\n${output}`));
    return `<pre class="session"><code class="language-shell">${text}</code></pre>`;
  };
  if (result.ran) {
    checkStatus(directive, result);
    return show('ran', result.stdout);
  }
  const pasted = context.transcripts[written];
  if (pasted?.trim()) return show('pasted', pastedOutput(pasted, directive));
  const cached = await cachedOutput(context.files, directive);
  if (cached !== null) return show('cached', cached);
  return `${show('gap', '')}<p class="gap-note">The output of this command is missing: it could not be run when the book was built.</p>`;
}

function checkStatus({ shouldFail }: Command, result: ShellResult & { ran: true }): void {
  if (shouldFail === (result.status !== 0)) return;
  const said = plainOutput(result.stderr || result.stdout).slice(-300);
  throw shouldFail
    ? new TreeringError('corrupt', 'It should fail, but it succeeded.', 'Take !nonzero away.')
    : new TreeringError(
        'corrupt',
        `It failed with exit status ${result.status}${said && ` and said “${said}”`}.`,
        'Mend it, or add !nonzero if it is meant to fail.',
      );
}

async function run(directive: Command, context: BuildContext): Promise<ShellResult> {
  const { command } = directive;
  const location = await locate(directive, context);
  if (!location) {
    const reason = `The folder “${directive.path}” is neither in the book nor in the library.`;
    return { ran: false, reason };
  }
  const { id, files, path: folder } = location;
  if (!hasFolder(files, folder))
    throw new TreeringError('not-included', `There is no folder “${folder}”.`, 'Check the path.');

  const key = JSON.stringify([id, folder, command]);
  const result = context.commandResults.get(key) ??
    (await context.sandbox.runShell(
      { command, folder, files: [...files].map(([path, { kind }]) => [path, kind]) },
      // A copy, since posting a view would send the whole buffer behind it.
      async (path) => (await files.get(path)?.read())?.slice() ?? new Uint8Array(),
    )) ?? { ran: false, reason: `It was stopped after ${TIME_LIMIT_SECONDS} seconds.` };
  context.commandResults.set(key, result);
  return result;
}

async function locate(
  { repo, revision, path }: Command,
  context: BuildContext,
): Promise<Location | null> {
  return repo === null
    ? locateOnDisk(path, context)
    : locateInRevision(await context.findRepository(repo), revision, joinPath(path) ?? path);
}
