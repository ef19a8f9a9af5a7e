import { utf8 } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { encodingOf } from '../../base/text.ts';
import { readTextFile } from '../../diff/text-file.ts';
import { parseDirective, revisionsOf, type Directive } from '../../render/directive.ts';
import { fixedWholeFileHtml } from '../../render/fixed-html.ts';
import { quoteHtml } from '../../render/quote.ts';
import { findByEnding } from './book-files.ts';
import type { BuildContext } from './build-context.ts';
import { isAbsent, readCached } from './cache.ts';
import { codeBlockHtml } from './chapter.ts';
import { commandHtml } from './commands.ts';
import type { LanguageRules } from './language-rules.ts';
import { noteRevision } from './note-revision.ts';
import type { Place, Report } from './report.ts';
import { locateOnDisk } from './working-folder.ts';

/** What a code block stands for; null for ordinary code. A bad directive goes into the report. */
export async function embedHtml(
  code: string,
  place: Place,
  languages: LanguageRules,
  context: BuildContext,
): Promise<string | null> {
  const { report, job } = context;
  const written = code.trim();
  const directive = parseDirective(written);
  if (directive === null) return null;
  await job.step();
  try {
    if (typeof directive === 'string')
      throw new TreeringError('bad-address', directive, 'Mend the directive.');
    await noteRevisions(directive, context);
    if (directive.kind === 'command') return await commandHtml(directive, written, place, context);
    const html = await quotationHtml(directive, place, languages, context);
    report.quotations++;
    if (html.startsWith('<p class="no-changes">'))
      report.notes.push({ ...place, message: 'The diff is empty. Check its revisions.' });
    return html;
  } catch (error) {
    // A part of the app that fails to load is no mistake of the author's.
    if (!(error instanceof TreeringError) || error.code === 'unreachable') throw error;
    reportFailure(error, written, place, report);
    return '';
  }
}

async function noteRevisions(directive: Directive, context: BuildContext): Promise<void> {
  if (directive.kind === 'local' || directive.repo === null) return;
  for (const revision of revisionsOf(directive))
    await noteRevision(directive.repo, revision, context);
}

/** A repository that the library lacks is asked for once, however often it is quoted. */
function reportFailure(error: TreeringError, written: string, place: Place, report: Report): void {
  const name = error.detail?.repository;
  if (name === undefined) {
    report.errors.push({ ...place, message: `${written}: ${error.message} ${error.hint}` });
  } else if (!report.missing.some((each) => each.name === name)) {
    report.missing.push({ ...place, name });
  }
}

type Quotation = Exclude<Directive, { kind: 'command' }>;

/** From its source, or else from the cache, which may be older. */
async function quotationHtml(
  directive: Quotation,
  place: Place,
  languages: LanguageRules,
  context: BuildContext,
): Promise<string> {
  try {
    return await freshHtml(directive, languages, context);
  } catch (error) {
    const cached = isAbsent(error) ? await readCached(context.files, directive) : null;
    if (!cached) throw error;
    context.report.notes.push({ ...place, message: `This was read from ${cached.path}.` });
    if (directive.kind === 'diff') return codeBlockHtml('diff', cached.text);
    return fileHtml(directive.path, utf8(cached.text), languages);
  }
}

async function freshHtml(
  directive: Quotation,
  languages: LanguageRules,
  context: BuildContext,
): Promise<string> {
  if (directive.kind === 'local') {
    const chosen = context.files.get(directive.path)?.chosenEncoding;
    return fileHtml(directive.path, await readLocal(directive.path, context), languages, chosen);
  }
  const { view } = await context.quote(directive.repo, revisionsOf(directive));
  return languages.apply((options) => quoteHtml(directive, async () => view.repository, options));
}

function fileHtml(
  path: string,
  bytes: Uint8Array,
  languages: LanguageRules,
  chosen?: string,
): Promise<string> {
  const text = readTextFile({ bytes, encoding: encodingOf(bytes, chosen) });
  const side = { path, kind: 'file' as const, id: '', bytes, text };
  return languages.apply((options) => fixedWholeFileHtml(side, options));
}

async function readLocal(path: string, context: BuildContext): Promise<Uint8Array> {
  const { files } = context;
  const location = path.startsWith('/')
    ? { files, path: findByEnding(files, path) ?? '' }
    : await locateOnDisk(path, context);
  const file = location?.files.get(location.path);
  if (file) return file.read();
  throw new TreeringError(
    'not-included',
    `There is no file “${path}” in the book.`,
    'Check the path, which starts from git_repos_basedir.',
  );
}
