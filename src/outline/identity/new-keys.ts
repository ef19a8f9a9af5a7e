import { shortDigest } from '../../base/digest.ts';
import { readRegister, writeRegister, type KnownStep } from '../../library/register.ts';
import { firstId } from './step-key.ts';

/** Of a step that was added in a draft, and that nobody has read yet. */
const UNREAD = { title: '', isSection: false, before: '', after: '' };

/** For a draft that is saved as a branch: the commit that each key has become is the same step. */
export async function noteNewKeys(
  tutorial: string,
  keys: ReadonlyMap<string, string>,
): Promise<void> {
  for (;;) {
    const register = await readRegister(tutorial);
    const steps = [...register.steps];
    const byAlias = new Map(steps.flatMap((step) => step.aliases.map((alias) => [alias, step])));
    for (const [key, newKey] of keys) {
      const [alias, newAlias] = [shortDigest(key), shortDigest(newKey)];
      const step: KnownStep = byAlias.get(alias) ?? {
        ...UNREAD,
        id: firstId(key),
        aliases: [alias],
      };
      if (!byAlias.has(alias)) steps.push(step);
      if (!byAlias.has(newAlias)) step.aliases.push(newAlias);
    }
    if (await writeRegister(tutorial, { ...register, steps })) return;
  }
}
