import type { Range } from '../../git/forge/page-range.ts';
import { keepTyping, keptTyping } from '../../library/page/held-typing.ts';
import type { TypingChange } from '../../library/typing.ts';
import type { Typed } from './typed-text.ts';

/** A library entry's id, and the range of it that is edited. */
export interface DraftAddress extends Range {
  entry: string;
}

/** What any tab has typed into a draft, oldest first. */
export async function storedTyping({ entry, to, from }: DraftAddress): Promise<Typed[]> {
  return [...(await keptTyping<Typed>(entry, 'text', to, from)).values()];
}

/** Touches only the records that differ, so another tab's stay. */
export function storeTyping(
  { entry, to, from }: DraftAddress,
  before: readonly Typed[],
  after: readonly Typed[],
): Promise<boolean> {
  const change = (id: string, value?: Typed): TypingChange => [
    [entry, 'text', to, from, id],
    value,
  ];
  const gone = before.filter((typed) => !after.includes(typed));
  const fresh = after.filter((typed) => !before.includes(typed));
  return keepTyping(
    ...gone.map(({ id }) => change(id)),
    // After a reload, what was refused is tried again.
    ...fresh.map((typed) => change(typed.id, { ...typed, problem: undefined })),
  );
}
