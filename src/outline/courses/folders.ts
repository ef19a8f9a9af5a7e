import type { Commit } from '../../git/objects.ts';
import { message } from '../../messages/messages.ts';
import type { Course, Evidence } from '../evidence.ts';
import { hasPairs } from '../numbering/series.ts';
import type { FoundSteps } from '../outline.ts';
import { releases } from '../releases/releases.ts';
import { planFolders, type FolderPlan } from './folder-plan.ts';
import {
  isAllText,
  isFolder,
  isMarkdown,
  shareInLessons,
  type FolderSeries,
} from './folder-series.ts';
import { speaksOfTeaching } from './lesson-steps.ts';

/** A lesson for each numbered folder or file. */
export const folderCourse: Course = async (evidence) => {
  // Looking would take every folder of a repository that was opened for a few commits.
  if (evidence.objects.isFrugal) return null;
  const tip = await evidence.objects.commit(evidence.history.to);
  const plan = await planFolders(evidence.objects, tip.tree);
  const series = plan?.chapters[0]?.series;
  if (!plan || !series) return null;
  const read = async (): Promise<FoundSteps> =>
    (await import('./read-folders.ts')).readFolders(plan, tip, evidence);
  // These are read as `text`, unless an address asks for `folders`.
  if (isAllText(series)) return { reason: '', isSure: false, read };
  const [first] = series.lessons[0]?.end ?? [];
  const n = series.lessons.length;
  const path = first?.path ?? '';
  const reason =
    first?.kind === 'folder'
      ? message('{n, plural, one {# folder is} other {# folders are}} numbered, from {path} on', {
          n,
          path,
        })
      : message('{n, plural, one {# file is} other {# files are}} numbered, from {path} on', {
          n,
          path,
        });
  return {
    reason,
    isSure: !evidence.history.from && (await outweighsHistory(series, plan, tip, evidence)),
    read,
  };
};

async function outweighsHistory(
  series: FolderSeries,
  { all }: FolderPlan,
  { tree }: Commit,
  evidence: Evidence,
): Promise<boolean> {
  const { certainty, lessons, isPadded, home } = series;
  const { objects } = evidence;
  // A library has numbered examples beside its code; a course has little else.
  const share = await shareInLessons(objects, tree, all);
  if (share < 0.5) return false;
  const teaches = await speaksOfTeaching(objects, tree);
  if (certainty === 'certain') return true;
  if (releases.fits(evidence)) return teaches && lessons.length > 2;
  if (teaches || hasPairs(series)) return certainty === 'likely' || lessons.length > 2 || isPadded;
  if (all.flatMap((each) => each.lessons).length < 3) return false;
  // `01_clean.R` and `src/Step1.jsx` are parts of one program, while a folder or a notebook stands alone.
  const standAlone = lessons.every(({ end }) =>
    end.some((entry) => isFolder(entry) || isMarkdown(entry) || entry.name.endsWith('.ipynb')),
  );
  return certainty === 'likely' ? standAlone || home === '' : standAlone && isPadded;
}
