// Some revisions of a repository, for a book, a design, or a quotation that may go out.
import { toProblem } from '../../base/errors.ts';
import { defaultRevision, resolveRevision } from '../../git/revision.ts';
import type { Way } from './decide.ts';
import { isUnpushedCommit } from './standing.ts';
import { showing, type RepositoryView } from './view.ts';

/** A repository in which only these revisions can be named. With none, it is the default branch. */
export function asQuotation(revisions: readonly string[]): Way<RepositoryView> {
  return {
    async offer(source, job) {
      const [revision = defaultRevision(source.repository)] = revisions;
      const commit = await resolveRevision(source.repository, revision).catch(unlessUnknown);
      const isUnpushed = commit && (await isUnpushedCommit(source, commit, job));
      return { revision, unpushed: { refs: [], ending: isUnpushed ? revision : '' } };
    },

    async view({ repository }, _account, _job, { revision }) {
      const refs: Record<string, string> = {};
      for (const each of [revision, ...revisions]) {
        const [name = ''] = each.trim().split(/[\^~]/);
        const commit = await resolveRevision(repository, name).catch(unlessUnknown);
        if (commit) refs[`refs/${name.replace(/^refs\//, '')}`] = commit;
      }
      return { repository: showing(repository, refs), revision };
    },
  };
}

/** The quotation itself says that its revision is unknown. */
export function unlessUnknown(error: unknown): null {
  if (toProblem(error).code === 'unknown-revision') return null;
  throw error;
}
