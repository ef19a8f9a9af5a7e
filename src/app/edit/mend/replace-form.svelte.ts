import { isWord } from '../../../base/is-word.ts';
import type { Replacing } from '../../../rewrite/draft/replace.ts';

/** What is typed into Replace from here on. */
export class ReplaceForm {
  find = $state('');
  replacement = $state('');
  inProse = $state(false);
  files = $state('');
  #wholeWords = $state<boolean | null>(null);

  /** Until the author says otherwise, a word is looked for as a whole. */
  get wholeWords(): boolean {
    return this.#wholeWords ?? (this.find === '' || isWord(this.find));
  }

  set wholeWords(wanted: boolean) {
    this.#wholeWords = wanted;
  }

  commandAt(key: string): Replacing {
    const { find, replacement, wholeWords, inProse, files } = this;
    return { kind: 'replace', key, find, replacement, wholeWords, inProse, files };
  }
}

/** A form outlasts its dialog, a change of step and Cancel, until its replacement is made. */
export const unfinishedForms = new WeakMap<object, ReplaceForm>();
