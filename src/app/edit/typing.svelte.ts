import type { Problem } from '../../base/errors.ts';
import type { EditorRow } from '../../engine/editor/editor-views.ts';
import { storedTyping, storeTyping, type DraftAddress } from './stored-typing.ts';
import {
  afterApplying,
  foundByFormerPlace,
  isSameBox,
  newId,
  type TextBox,
  type Typed,
} from './typed-text.ts';

/** Holds typed text until the draft has it. Each key press is stored at once. */
export class Typing {
  all: readonly Typed[];
  /** False while the browser has refused to store it. */
  isKept = $state(true);
  readonly #draft: DraftAddress;

  static async open(draft: DraftAddress, rows: readonly EditorRow[]): Promise<Typing> {
    const typing = new Typing(draft, await storedTyping(draft));
    typing.#set(typing.all.map((typed) => foundByFormerPlace(typed, rows)));
    return typing;
  }

  private constructor(draft: DraftAddress, stored: readonly Typed[]) {
    this.#draft = draft;
    this.all = $state.raw(stored);
  }

  find(box: TextBox): Typed | undefined {
    return this.all.findLast((typed) => isSameBox(typed, box));
  }

  filesOf(key: string): Typed[] {
    return this.all.filter((typed) => typed.key === key && typed.field === 'file');
  }

  /** The box showed `before`. Typing in a refused file gives the step's other files a new chance. */
  note(box: TextBox, before: string, text: string): void {
    const old = this.find(box);
    const others = this.all
      .filter((typed) => typed !== old)
      .map((typed) => {
        const isAlong = typed.key === box.key && typed.field === box.field;
        return isAlong && typed.problem ? { ...typed, problem: undefined } : typed;
      });
    const id = newId();
    const start = old ?? { ...box, base: before, firstId: id };
    this.#set([...others, { ...start, id, text, problem: undefined }]);
  }

  /** Settles a clash: `text` is to take the place of `theirs`. */
  overrule(clashing: Typed, theirs: string, text: string): void {
    const settled = { ...clashing, id: newId(), base: theirs, text };
    this.#set(this.all.map((typed) => (typed === clashing ? settled : typed)));
  }

  forget(unwanted: readonly Typed[]): void {
    this.#set(this.all.filter((typed) => !unwanted.includes(typed)));
  }

  applied(batch: readonly Typed[]): void {
    this.#set(afterApplying(this.all, batch));
  }

  mark(batch: readonly Typed[], problem: Problem | undefined): void {
    this.#set(this.all.map((typed) => (batch.includes(typed) ? { ...typed, problem } : typed)));
  }

  #set(all: readonly Typed[]): void {
    void storeTyping(this.#draft, this.all, all).then((isKept) => (this.isKept = isKept));
    this.all = all;
  }
}
