import { SvelteSet } from 'svelte/reactivity';
import type { EditorRow } from '../../engine/editor/editor-views.ts';
import type { Editing } from './editing.svelte.ts';
import { isInside, unfoldedRows } from './folding.ts';

/** Which rows of the outline are in sight: those that a search found, or else those not folded away. */
export class OutlineView {
  query = $state('');
  /** Null while nothing is searched for. */
  found = $state.raw<ReadonlySet<string> | null>(null);
  readonly #folded = new SvelteSet<string>();
  readonly #editing: Editing;

  constructor(editing: Editing) {
    this.#editing = editing;
  }

  get rows(): EditorRow[] {
    const { found } = this;
    return found
      ? this.#all.filter(({ key }) => found.has(key))
      : unfoldedRows(this.#all, this.#folded);
  }

  get hasFolded(): boolean {
    return this.#all.some((row) => this.isFolded(row));
  }

  get #all(): EditorRow[] {
    return this.#editing.state.rows;
  }

  isFolded({ key, isSection }: EditorRow): boolean {
    return isSection && this.#folded.has(key);
  }

  sizeOf(section: EditorRow): number {
    return this.#all.filter((row) => !row.isSection && isInside(row, section)).length;
  }

  /** Nothing stays chosen out of sight. */
  fold(section: EditorRow): void {
    this.#folded.add(section.key);
    const { selected } = this.#editing;
    if (this.#all.some((row) => selected.includes(row.key) && isInside(row, section)))
      this.#editing.selected = [section.key];
  }

  unfold({ key }: EditorRow): void {
    this.#folded.delete(key);
  }

  foldAll(): void {
    for (const section of this.#all.filter(({ isSection }) => isSection)) this.fold(section);
  }

  unfoldAll(): void {
    this.#folded.clear();
  }

  reveal(row: EditorRow): void {
    for (const section of this.#all) {
      if (isInside(row, section)) this.unfold(section);
    }
    if (this.found && !this.found.has(row.key)) this.query = '';
  }
}
