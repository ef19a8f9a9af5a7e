import { toProblem } from '../../../base/errors.ts';
import type { Flag } from '../../../rewrite/health/flag.ts';
import type { Editing } from '../editing.svelte.ts';

export async function dismiss(editing: Editing, flags: readonly Flag[]): Promise<void> {
  await editing.settled();
  try {
    await editing.health.session.accept(flags.map(({ id }) => id));
    editing.state = await editing.session.state();
  } catch (error) {
    editing.health.problem = toProblem(error);
  }
}
