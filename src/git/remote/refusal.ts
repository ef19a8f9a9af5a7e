import { TreeringError } from '../../base/errors.ts';

/** How git, and JGit, refuse an object that is asked for by id. */
const REFUSAL = /not our ref|want \w+ not valid|unadvertised object/;

export function isRefusedWant(error: unknown): boolean {
  return error instanceof TreeringError && REFUSAL.test(error.message);
}
