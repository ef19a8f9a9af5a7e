import { toProblem, TreeringError } from '../base/errors.ts';
import { diffFile, readSide } from '../diff/file-diff.ts';
import { changedFiles } from '../diff/renames.ts';
import { findFile } from '../git/files.ts';
import { EMPTY_TREE } from '../git/objects.ts';
import { isLacking } from '../git/partial/intake.ts';
import { resolveRevision } from '../git/revision.ts';
import type { FindRepository } from '../library/find-repository.ts';
import { message, type Words } from '../messages/messages.ts';
import { shownDiff, shownSide } from './diff/hidden-checks.ts';
import { parseDirective, type Directive } from './directive.ts';
import { remarkHtml } from './file-frame.ts';
import { fixedFileHtml, fixedWholeFileHtml, type FixedOptions } from './fixed-html.ts';
import { wordsHtml } from './words-html.ts';

const MOST_FILES = 100;

/** A file or a diff from a repository, as HTML with no controls. */
export async function quoteHtml(
  directive: Directive & { kind: 'file' | 'diff' },
  findRepository: FindRepository,
  options: FixedOptions,
): Promise<string> {
  const repository = await findRepository(directive.repo, directive);
  const { objects } = repository;
  const { path } = directive;
  const revision = directive.kind === 'file' ? directive.revision : directive.to;
  const commit = await objects.commit(await resolveRevision(repository, revision));
  const missing = (): Error =>
    new TreeringError(
      'not-included',
      message('There is no file “{path}” at “{revision}”.', { path, revision }),
      message('Check the path and the revision.'),
    );
  if (directive.kind === 'file') {
    const file = await findFile(objects, commit.tree, path);
    if (!file) throw missing();
    return fixedWholeFileHtml(shownSide(await readSide(objects, file)), options);
  }

  const base = directive.from
    ? await resolveRevision(repository, directive.from)
    : commit.parents[0];
  const all = await changedFiles(
    objects,
    base ? (await objects.commit(base)).tree : EMPTY_TREE,
    commit.tree,
  );
  const isWanted = (each = ''): boolean =>
    !path || `${each.normalize()}/`.startsWith(`${path.normalize()}/`);
  const changes = all.filter((change) => isWanted(change.path) || isWanted(change.before?.path));
  if (changes.length === 0 && path && !(await findFile(objects, commit.tree, path)))
    throw missing();
  if (changes.length === 0) {
    return remarkHtml(
      path ? message('{path} does not change here.', { path }) : message('No file changes here.'),
    );
  }
  let html = '';
  for (const change of changes.slice(0, MOST_FILES))
    html += await fixedFileHtml(shownDiff(await diffFile(objects, change)), options);
  const left = changes.length - MOST_FILES;
  if (left <= 0) return html;
  return (
    html +
    remarkHtml(
      message(
        '{left, plural, one {# more changed file is} other {# more changed files are}} not shown.',
        { left },
      ),
    )
  );
}

/** For a tutorial's prose, where a bad quotation is marked in place. Null for ordinary code. */
export async function quoteInProse(
  code: string,
  findRepository: FindRepository,
): Promise<string | null> {
  const directive = code.startsWith('git://') ? parseDirective(code) : null;
  const marked = (reason: Words): string =>
    wordsHtml(
      message('<code>{quoted}</code> cannot be shown. {reason}', { quoted: code.trim(), reason }),
      'p',
      'class="gap-note"',
    );
  if (typeof directive === 'string') return marked(directive);
  if (directive?.kind !== 'file' && directive?.kind !== 'diff') return null;
  return quoteHtml(directive, findRepository, { mostSlices: 1 }).catch((error) => {
    // The quotation is sound, and an export must not be written without it.
    if (isLacking(error)) throw error;
    return marked(toProblem(error).message);
  });
}
