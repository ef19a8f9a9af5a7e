import { numberSteps } from '../outline/outline.ts';
import { StepRenderer } from '../render/step-renderer.ts';
import { outlineOf } from './load.ts';
import { TestRepo } from './test-repo.ts';

/** The renderer of the second of two commits. `more` overrides fields of its step. */
export async function rendererFor(before, after, more = {}) {
  const repo = new TestRepo();
  repo.commit('Before', before);
  repo.commit('After\n\nThe message.', after);
  const { objects, outline } = await outlineOf(repo);
  return new StepRenderer(objects, { ...numberSteps(outline.steps)[1], ...more });
}

export const changesOf = async (before, after, more = {}) =>
  (await (await rendererFor(before, after, more)).render()).changes;

/** The first group of each match. */
export const allOf = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
