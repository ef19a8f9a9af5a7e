import { TreeringError } from '../../base/errors.ts';
import { hasFolder, joinPath } from './book-files.ts';
import type { BuildContext } from './build-context.ts';
import { TIME_LIMIT_SECONDS, type Sandbox } from './sandbox/sandbox.ts';
import type { ShellResult } from './sandbox/shell.ts';
import type { Command } from './transcripts.ts';
import { locateInRevision, locateOnDisk, type Location } from './working-folder.ts';

/** Runs a command in the folder that its directive names, unless an earlier build has. */
export async function runCommand(directive: Command, context: BuildContext): Promise<ShellResult> {
  const location = await locate(directive, context);
  if (!location) {
    const reason = `The folder “${directive.path}” is neither in the book nor a known repository.`;
    return { ran: false, reason };
  }
  const { id, files, path } = location;
  if (!hasFolder(files, path)) {
    throw new TreeringError('not-included', `There is no folder “${path}”.`, 'Check the path.');
  }

  const key = JSON.stringify([id, path, directive.command]);
  const known = context.commandResults.get(key);
  if (known) return known;
  const result = await runAt(location, directive.command, context.sandbox);
  context.commandResults.set(key, result);
  return result;
}

async function locate(
  { repo, revision, path }: Command,
  context: BuildContext,
): Promise<Location | null> {
  if (repo === null) return locateOnDisk(path, context);
  const { view } = await context.quote(repo, [revision]);
  return locateInRevision(view.repository, revision, joinPath(path) ?? path);
}

async function runAt(
  { files, path: folder }: Location,
  command: string,
  sandbox: Sandbox,
): Promise<ShellResult> {
  const read = async (path: string): Promise<Uint8Array> => {
    const bytes = await files.get(path)?.read();
    // A copy, since posting a view would send the whole buffer behind it.
    return bytes?.slice() ?? new Uint8Array();
  };
  const result = await sandbox.runShell(
    { command, folder, files: [...files].map(([path, { kind }]) => [path, kind]) },
    read,
  );
  return result ?? { ran: false, reason: `It was stopped after ${TIME_LIMIT_SECONDS} seconds.` };
}
