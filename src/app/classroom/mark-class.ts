import { writeClass, type Class } from '../../library/classes.ts';
import { hrefOf, router } from '../routing/router.svelte.ts';

/** Opens Marking on one class's learners. */
export async function markClass(marked: Class): Promise<void> {
  // Where two classes have one lesson, Marking reads it as the class that was stored last has it.
  await writeClass(marked).catch(() => {});
  router.go(hrefOf({ view: 'class' }), { wanted: marked.name.trim() });
}
