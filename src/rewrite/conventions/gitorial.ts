import type { FileUpdates } from '../../git/edit-tree.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { say } from '../../messages/messages.ts';
import { PROSE, SUBJECT, withoutTitle } from '../../outline/gitorial.ts';
import { quoted, type DraftStep, type Steps } from '../draft/draft.ts';
import { opened, sourceWords, worded, type Layout } from './layout.ts';
import { ProseFiles, shareOutProse } from './prose-files.ts';

const SOLUTION = /^solution:\s*/i;
/**
 * Where a step stands: as a section's `heading`, `inside` one, `ahead` of the first, or `loose`
 * after one. Gitorial can only write a loose step as another `section:`.
 */
type Place = 'heading' | 'inside' | 'ahead' | 'loose';

/** Labels each commit, and writes its prose to README.md. */
export async function layOutGitorial(steps: Steps, store: OverlayStore): Promise<Layout> {
  const readmes = new ProseFiles(store, 'gitorial');
  const files = new Map<string, FileUpdates>();
  const notes: string[] = [];

  const label = async (step: DraftStep, place: Place): Promise<DraftStep> => {
    const source = await sourceWords(store, step);
    const [oldPrefix = '', oldLabel = ''] = SUBJECT.exec(source.title) ?? [];
    const oldKind = oldLabel.toLowerCase();
    const kind = kindOf(step, oldKind, place);
    const changed = await readmes.changedBy(step.source);
    if (place === 'loose' && kind !== 'section')
      notes.push(
        `${say(quoted(step))} joins the section before it, as Gitorial has no way to end one.`,
      );
    if (!kind) {
      files.set(step.key, changed);
      return step;
    }

    const name = kind === 'solution' ? step.title.replace(SOLUTION, '') : step.title;
    const { body, inFile } = shareOutProse(step.prose, source.prose);
    const original = oldKind ? changed.get(PROSE) : null;
    if (original || inFile || kind !== oldKind) {
      const oldName = source.title.slice(oldPrefix.length);
      const text = readmeText(await readmes.text(original), oldName, name, inFile);
      files.set(step.key, new Map([[PROSE, await readmes.write(PROSE, text, original)]]));
    } else {
      files.set(step.key, changed);
    }
    return worded(step, (kind === oldKind ? oldPrefix : `${kind}: `) + name, body);
  };

  const commits: Steps[] = [];
  let place: Place = 'ahead';
  for (const step of steps) {
    if (step.steps.length === 0) {
      commits.push([await label(step, place)]);
      continue;
    }
    const { opener, rest } = opened(step);
    const chapter = [await label(opener, 'heading')];
    for (const inner of rest)
      chapter.push(inner.steps.length > 0 ? inner : await label(inner, 'inside'));
    commits.push(chapter);
    place = 'loose';
  }
  return { commits, files, notes };
}

/** A step's Gitorial label, such as `action`. Empty for a commit that its author left without one. */
function kindOf(step: DraftStep, oldKind: string, place: Place): string {
  if (place === 'heading') return 'section';
  if (oldKind === 'solution' || SOLUTION.test(step.title)) return 'solution';
  if (oldKind === 'template' || oldKind === 'readme') return oldKind;
  if (place === 'loose') return 'section';
  // A section with no steps in it was read as a step.
  if (oldKind === 'section' && place === 'ahead' && step.asRead?.whole) return oldKind;
  return step.source && !oldKind ? '' : 'action';
}

/** The README with a new title and prose, keeping the original's style of heading. */
function readmeText(original: string, oldName: string, name: string, prose: string): string {
  const oldProse = withoutTitle(original, oldName);
  if (original && oldName === name && oldProse === prose) return original;
  const heading = original.slice(0, original.trimEnd().length - oldProse.length).trim();
  const isTitled = heading || !oldProse || !prose || withoutTitle(prose, name) !== prose;
  const marks = /^#+\s*/.exec(heading)?.[0] ?? '# ';
  const title = heading && oldName === name ? heading : marks + name;
  return `${[isTitled ? title : '', prose.trimEnd()].filter(Boolean).join('\n\n')}\n`;
}
