import { toProblem } from '../../base/errors.ts';
import type { Repository } from '../../git/repository.ts';
import { resolveRevision } from '../../git/revision.ts';
import { filesOfTree, hasFolder, joinPath, type Files } from './book-files.ts';
import type { BuildContext } from './build-context.ts';
import { noteRevision } from './note-revision.ts';

/** A path among some files. `id` is the same whenever the files are. */
export interface Location {
  id: string;
  files: Files;
  path: string;
}

export async function locateInRevision(
  repository: Repository,
  revision: string,
  path: string,
): Promise<Location> {
  const { tree } = await repository.objects.commit(await resolveRevision(repository, revision));
  return { id: tree, files: await filesOfTree(repository.objects, tree), path };
}

/**
 * What a `sh://` or `file://` path means. Its author had clones checked out in `git_repos_basedir`,
 * so a path that the book lacks is tried as a repository's name, at its default branch.
 */
export async function locateOnDisk(
  written: string,
  context: BuildContext,
): Promise<Location | null> {
  const { files, config, quote } = context;
  if (written.startsWith('/')) return null;
  const inBase = locateInBook(files, joinPath(config.baseFolder, written));
  if (inBase) return inBase;

  const [name, ...rest] = joinPath(written.replace(/^(\.\.\/)+/, ''))?.split('/') ?? [];
  // `.` would be the folder of clones, which the book's root cannot stand in for.
  if (!name) return null;
  try {
    const { repository, revision } = (await quote(name, [])).view;
    await noteRevision(name, revision, context);
    return await locateInRevision(repository, revision, rest.join('/'));
  } catch (error) {
    if (toProblem(error).code !== 'missing-repository') throw error;
    return locateInBook(files, joinPath(written));
  }
}

function locateInBook(files: Files, path: string | null): Location | null {
  if (path === null) return null;
  return files.has(path) || hasFolder(files, path) ? { id: 'book', files, path } : null;
}
