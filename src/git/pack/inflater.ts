import { ZStream, Z_BUF_ERROR, Z_FINISH, Z_STREAM_END, zlibInflate, zlibInflateInit } from 'pako';
import type { Bytes } from '../../base/bytes.ts';
import { message } from '../../messages/messages.ts';
import { corrupt } from '../corrupt.ts';

const NOTHING = new Uint8Array();
/** zlib keeps to a slow loop unless there is room for its longest match, which few commits leave. */
const SLACK = 258;
const SMALL = 16 * 1024;

/** What zlib carries from one call to the next, as far as a new entry has to forget it. */
type State = Record<'mode' | 'last' | 'hold' | 'bits' | 'total' | 'wsize' | 'whave', number>;

/** Serves entry after entry: setting a stream up costs more than inflating a typical object. */
export class Inflater {
  readonly #stream = new ZStream();
  readonly #state: State;
  readonly #firstMode: number;
  readonly #roomy = new Uint8Array(SMALL + SLACK);
  #output: Uint8Array = NOTHING;

  constructor() {
    zlibInflateInit(this.#stream);
    this.#state = (this.#stream as unknown as { state: State }).state;
    this.#firstMode = this.#state.mode;
  }

  /** `output` has exactly the declared size, so a lying entry cannot take more memory. */
  begin(output: Uint8Array): void {
    const stream = this.#stream;
    const isSmall = output.length <= SMALL;
    this.#reset();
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

  /** pako's own reset makes 6 KB of new tables each time, though it fills them before each use. */
  #reset(): void {
    const state = this.#state;
    state.mode = this.#firstMode;
    state.last = 0;
    state.hold = 0;
    state.bits = 0;
    state.total = 0;
    state.wsize = 0;
    state.whave = 0;
  }
}

const cannotBeUnpacked = (): Error => corrupt(message('an object in the pack cannot be unpacked'));
