import { readHistory } from '../../git/history.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import { message } from '../../messages/messages.ts';
import { readCredits } from '../credits.ts';
import type { Course, Evidence } from '../evidence.ts';
import { hasMarkers, readMarkers } from '../markers.ts';
import { readMerges } from '../merges.ts';
import { numberSteps, type Step } from '../outline.ts';
import { COURSE_FILE, layOut, readJson, sectionSource } from './layout.ts';

/** Lessons that were picked from a course, or a whole one that was given to a class. See `layout.ts`. */
export const keptSet: Course = async (evidence) => {
  const { objects, job } = evidence;
  const { from, to } = evidence.history;
  const course = await readJson(objects, (await objects.commit(to)).tree, COURSE_FILE);
  if (!course) return null;
  return {
    reason: message('each of its commits is a lesson that Treering took from a course'),
    isSure: true,
    async read() {
      const history = await readHistory(objects, { from, to }, job);
      const { steps, notes } = hasMarkers(history) ? readMarkers(history) : readMerges(history);
      return { steps: await laidOut(steps, evidence), notes, credits: readCredits(course) };
    },
  };
};

async function laidOut(steps: readonly Step[], evidence: Evidence): Promise<Step[]> {
  const laid: Step[] = [];
  for (const step of steps) {
    await evidence.job.step();
    if (step.steps.length === 0) {
      laid.push({ ...step, ...(await layOut(evidence.overlay, step.after)) });
      continue;
    }
    const inner = await laidOut(step.steps, evidence);
    const trees = numberSteps(step.steps).map(({ after }) => after);
    const proseSource = await sectionSource(evidence.overlay, trees);
    laid.push({
      ...step,
      steps: inner,
      before: EMPTY_TREE,
      after: EMPTY_TREE,
      proseSource,
      isAlwaysOpen: true,
    });
  }
  return laid;
}
