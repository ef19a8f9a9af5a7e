/** Scripts that set no spaces around a name do not count, or a name in their prose would be no word. */
export const WORD_CHARACTER = String.raw`(?:(?![\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hang}\p{sc=Thai}])[\p{L}\p{M}\p{N}_])`;

const WORD = new RegExp(`^${WORD_CHARACTER}+$`, 'u');

export function isWord(text: string): boolean {
  return WORD.test(text);
}
