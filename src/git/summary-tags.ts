import { fromBinaryString, toBinaryString } from '../base/bytes.ts';
import { TreeringError } from '../base/errors.ts';
import { NewObjects } from './new-objects.ts';
import type { GitObject } from './objects.ts';
import { personLine, rawText, type Identity } from './raw-commit.ts';
import { findRef } from './refs.ts';
import type { Repository } from './repository.ts';
import { readTagText } from './tags.ts';

export function tagObject(
  name: string,
  target: { id: string; type: string },
  message: string,
  identity: Identity,
): GitObject {
  const head = `object ${target.id}\ntype ${target.type}\ntag ${rawText(name)}\ntagger ${personLine(identity)}\n`;
  return { type: 'tag', content: fromBinaryString(`${head}\n${rawText(message.trimEnd())}\n`) };
}

/** An annotated tag for another commit, with its tagger, date and text. A signature would not hold. */
export function retargeted(
  tag: Uint8Array,
  name: string,
  target: string,
  type = 'commit',
): GitObject {
  const rest = toBinaryString(tag)
    .replace(/^object .*\ntype .*\ntag [^\n]*\n/, '')
    .replace(/^-----BEGIN [A-Z ]+-----$[^]*/m, '');
  const head = `object ${target}\ntype ${type}\ntag ${rawText(name)}\n`;
  return { type: 'tag', content: fromBinaryString(head + rest) };
}

/** A tag's texts, newest first. */
export async function tagHistory(
  { refs, objects }: Repository,
  name: string,
): Promise<{ message: string; time: number }[]> {
  const chain = await objects.tagChain(findRef(refs, `refs/tags/${name}`) ?? '');
  return Promise.all(chain.map((id) => readTagText(objects, id)));
}

/** The new tag points at the old one, so the earlier text is kept and no commit changes. */
export async function retag(
  repository: Repository,
  name: string,
  message: string,
  identity: Identity,
): Promise<void> {
  await repository.load();
  const ref = `refs/tags/${name}`;
  const old = findRef(repository.refs, ref) ?? '';
  const made = new NewObjects();
  const { type } = await repository.objects.object(old);
  const id = await made.add(tagObject(name, { id: old, type }, message, identity));
  const pack = await made.toPack();
  await repository.update(pack ? [pack] : [], ({ refs }) => {
    if (findRef(refs, ref) === old) return { refs: { ...refs, [ref]: id } };
    throw new TreeringError(
      'cannot-rewrite',
      `Another tab has just changed “${name}”.`,
      'Save again to put your text on top.',
    );
  });
}
