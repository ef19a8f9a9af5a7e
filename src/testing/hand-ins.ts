import { shortDigest } from '../base/digest.ts';
import { writeHandIn } from '../exercise/hand-in/write-hand-in.ts';

const MADE = Date.UTC(2026, 8, 1);

/** A hand-in of one lesson. A step needs only its title; `lesson` and `rest` replace the other fields. */
export function handInOf(name, steps, lesson = {}, rest = {}) {
  const usual = { mode: 'do', edits: {}, earlier: null, isPassed: false, sawSolution: false };
  return {
    learner: { id: shortDigest(name), name },
    made: MADE,
    lessons: [
      {
        tutorial: shortDigest('tutorial'),
        register: shortDigest('register'),
        title: 'Lesson',
        ticks: [],
        steps: steps.map((step) => ({
          ...usual,
          id: shortDigest(step.title),
          saved: MADE,
          ...step,
        })),
        ...lesson,
      },
    ],
    ...rest,
  };
}

/** The file that Download my work would give, less the lesson's own files. */
export async function handInBytes(handIn) {
  return new Uint8Array(await (await writeHandIn(handIn)).arrayBuffer());
}
