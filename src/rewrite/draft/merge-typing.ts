// Typing begins from one text, and another tab may have changed that text by the time it is applied.
import { fromBinaryString, toBinaryString, utf8 } from '../../base/bytes.ts';
import { TreeringError } from '../../base/errors.ts';
import { linesOf, mergeLines } from '../../diff/merge-text.ts';
import { mergeWords } from '../../diff/merge-words.ts';
import { message } from '../../messages/messages.ts';

export interface TypedText {
  text: string;
  /** The text that the typing began from. Without it, `text` replaces whatever is there. */
  base?: string;
}

/** The text with both the typing and the changes that led to `present`. Throws where they clash. */
export function mergeTyping({ text, base }: TypedText, present: string, path = ''): string {
  if (base === undefined || base === present || text === present) return text;
  const merged = mergeCleanly(base, present, text);
  if (merged !== null) return merged;
  // The draft already has the first part of this typing: a reload came before `base` was updated.
  if (present !== '' && onlyAddsTo(present, text)) return text;
  throw new TreeringError(
    'clash',
    message('This text was changed in another tab while you were typing.'),
    message('Both versions are kept until you choose.'),
    { clash: { path, text: present } },
  );
}

function mergeCleanly(base: string, ours: string, theirs: string): string | null {
  const lines = (text: string): string[] => linesOf(toBinaryString(utf8(text)));
  let merged = '';
  for (const region of mergeLines(lines(base), lines(ours), lines(theirs))) {
    const agreed = typeof region === 'string' ? region : mergeWords(region);
    if (agreed === null) return null;
    merged += agreed;
  }
  return new TextDecoder().decode(fromBinaryString(merged));
}

/** Whether `longer` is `text` with something inserted in one place. */
function onlyAddsTo(text: string, longer: string): boolean {
  let shared = 0;
  while (shared < text.length && text[shared] === longer[shared]) shared++;
  return longer.slice(shared).endsWith(text.slice(shared));
}
