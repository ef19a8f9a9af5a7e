import { ZStream, Z_BUF_ERROR, Z_FINISH, Z_STREAM_END, zlibInflate, zlibInflateInit } from 'pako';
import type { Bytes } from '../../base/bytes.ts';
import { corrupt } from '../corrupt.ts';

const NOTHING = new Uint8Array();
/** zlib keeps to a slow loop unless there is room for its longest match, which few commits leave. */
const SLACK = 258;
const SMALL = 16 * 1024;

/** Serves entry after entry: setting a stream up costs more than inflating a typical object. */
export class Inflater {
  readonly #stream = new ZStream();
  /** pako's own reset makes 6 KB of new tables each time, though it fills them before each use. */
  readonly #unusedState: { window?: unknown };
  readonly #roomy = new Uint8Array(SMALL + SLACK);
  #output: Uint8Array = NOTHING;

  constructor() {
    zlibInflateInit(this.#stream);
    this.#unusedState = { ...this.#state };
    // Made when an entry first spans two chunks, and good for the next.
    delete this.#unusedState.window;
  }

  get #state(): object {
    return (this.#stream as unknown as { state: object }).state;
  }

  /** `output` has exactly the declared size, so a lying entry cannot take more memory. */
  begin(output: Uint8Array): void {
    const stream = this.#stream;
    const isSmall = output.length <= SMALL;
    Object.assign(this.#state, this.#unusedState);
    this.#output = output;
    stream.output = isSmall ? this.#roomy : (output as Bytes);
    stream.next_out = 0;
    stream.avail_out = output.length + (isSmall ? SLACK : 0);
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
    if (status !== Z_STREAM_END || stream.next_out !== this.#output.length)
      throw cannotBeUnpacked();
    if (stream.output === this.#roomy) this.#output.set(this.#roomy.subarray(0, stream.next_out));
    stream.output = NOTHING;
    this.#output = NOTHING;
    return stream.next_in;
  }

  /** For an entry that is all there. */
  inflate(input: Uint8Array, start: number, output: Uint8Array): void {
    this.begin(output);
    if (this.push(input, start) === null) throw cannotBeUnpacked();
  }
}

const cannotBeUnpacked = (): Error => corrupt('an object in the pack cannot be unpacked');
