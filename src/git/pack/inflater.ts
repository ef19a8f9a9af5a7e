import {
  ZStream,
  Z_BUF_ERROR,
  Z_FINISH,
  Z_STREAM_END,
  zlibInflate,
  zlibInflateInit,
  zlibInflateReset,
} from 'pako';
import type { Bytes } from '../../base/bytes.ts';
import { corrupt } from '../corrupt.ts';

const NOTHING = new Uint8Array();

/** Serves entry after entry: setting a stream up costs more than inflating a typical object. */
export class Inflater {
  readonly #stream = new ZStream();

  constructor() {
    zlibInflateInit(this.#stream);
  }

  /** `output` has exactly the declared size, so a lying entry cannot take more memory. */
  begin(output: Uint8Array): void {
    const stream = this.#stream;
    zlibInflateReset(stream);
    stream.output = output as Bytes;
    stream.next_out = 0;
    stream.avail_out = output.length;
  }

  /** Where in `input` the entry ends; null when it goes on beyond it. */
  push(input: Uint8Array, start: number): number | null {
    const stream = this.#stream;
    stream.input = input;
    stream.next_in = start;
    stream.avail_in = Math.max(input.length - start, 0);
    const status = zlibInflate(stream, Z_FINISH);
    stream.input = NOTHING;
    if (status === Z_BUF_ERROR && stream.avail_in === 0) return null;
    stream.output = NOTHING;
    if (status !== Z_STREAM_END || stream.avail_out > 0) throw cannotBeUnpacked();
    return stream.next_in;
  }

  /** For an entry that is all there. */
  inflate(input: Uint8Array, start: number, output: Uint8Array): void {
    this.begin(output);
    if (this.push(input, start) === null) throw cannotBeUnpacked();
  }
}

const cannotBeUnpacked = (): Error => corrupt('an object in the pack cannot be unpacked');
