import { deflateSync, inflateSync } from 'fflate';
import { utf8 } from '../../base/bytes.ts';

/** A piece is parsed at once, which takes many times its size. */
const PIECE_CHARACTERS = 100_000;

/** HTML that is kept compressed and read a piece at a time, since a chapter may hold every step. */
export class PackedHtml {
  readonly #packed: Uint8Array[] = [];
  #rest = '';

  /** `html` closes every element that it opens. */
  append(html: string): void {
    this.#rest += html;
    if (this.#rest.length > PIECE_CHARACTERS) this.pack();
  }

  pack(): void {
    if (this.#rest) this.#packed.push(deflateSync(utf8(this.#rest), { level: 1 }));
    this.#rest = '';
  }

  *pieces(): Generator<string> {
    const decoder = new TextDecoder();
    for (const piece of this.#packed) yield decoder.decode(inflateSync(piece));
    yield this.#rest;
  }
}

export function piecesOf(html: string | PackedHtml = ''): Iterable<string> {
  return typeof html === 'string' ? [html] : html.pieces();
}
