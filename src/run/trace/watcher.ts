// Finds what has changed in the calls in progress, and in their variables, since it last looked.
import { MOST_CALLS_WATCHED, type Moment } from './recording.ts';
import {
  isSameSketch,
  shortened,
  sketchOf,
  spellSketch,
  type Sketch,
  type ValueReader,
} from './values.ts';

const MOST_VARIABLES = 100;

/** A call of a function, or the top level of a file, as a language's hooks keep it. */
export interface Call {
  /** Empty for the top level of a file. */
  name: string;
  path: string;
  line: number;
  caller?: Call;
  /** How many calls wait for this one. */
  depth: number;
  /** The top level of its file. */
  file?: Call;
  variables(): Record<string, unknown>;
}

export interface VariableReader extends ValueReader {
  /** False for what the program did not make itself, such as a module that it imported. */
  isShown(name: string, value: unknown, call: Call): boolean;
}

interface Variable {
  value: unknown;
  /** Null for one that is not shown. */
  text: string | null;
  identity: number;
  sketch?: Sketch;
  /** The last look at which it was there. */
  look: number;
}

interface Watched {
  id: number;
  caller?: Call;
  variables: Map<string, Variable>;
  shown: number;
  look: number;
}

export class Watcher {
  /** Of all the texts so far. */
  characters = 0;
  readonly #reader: VariableReader;
  readonly #calls = new WeakMap<Call, Watched>();
  readonly #identities = new WeakMap<object, number>();
  #lastId = 0;
  #look = 0;

  constructor(reader: VariableReader) {
    this.#reader = reader;
  }

  /** Fills in `moment`, which takes place in `innermost`. */
  look(innermost: Call, moment: Moment): void {
    this.#look++;
    moment.call = this.#watched(innermost, moment).id;
    let call: Call | undefined = innermost;
    for (let depth = 0; call && depth < MOST_CALLS_WATCHED; depth++) {
      this.#lookInto(call, moment);
      call = call.caller;
    }
    if (innermost.file) this.#lookInto(innermost.file, moment);
  }

  #watched(call: Call, moment: Moment): Watched {
    const known = this.#calls.get(call);
    if (known && known.caller === call.caller) return known;
    const watched = known ?? { id: ++this.#lastId, variables: new Map(), shown: 0, look: 0 };
    this.#calls.set(call, Object.assign(watched, { caller: call.caller }));
    const { name, path, line } = call;
    const caller = call.caller ? this.#watched(call.caller, moment).id : 0;
    const file = call.file ? this.#watched(call.file, moment).id : 0;
    moment.calls ??= [];
    moment.calls.push({ id: watched.id, name, path, line, caller, file });
    this.characters += name.length + path.length;
    return watched;
  }

  #lookInto(call: Call, moment: Moment): void {
    const watched = this.#watched(call, moment);
    if (watched.look === this.#look) return;
    watched.look = this.#look;
    const values = call.variables();
    const names = Object.keys(values);
    for (const name of names) {
      const value = values[name];
      const known = watched.variables.get(name);
      if (known && !known.sketch && Object.is(known.value, value)) {
        known.look = this.#look;
        continue;
      }
      const hasRoom = typeof known?.text === 'string' || watched.shown < MOST_VARIABLES;
      const now =
        hasRoom && this.#reader.isShown(name, value, call)
          ? this.#read(value, known)
          : { value, text: null, identity: 0, look: this.#look };
      watched.variables.set(name, now);
      this.#note(watched, name, known, now, moment);
    }
    if (watched.variables.size === names.length) return;
    for (const [name, known] of watched.variables) {
      if (known.look === this.#look) continue;
      watched.variables.delete(name);
      this.#note(watched, name, known, undefined, moment);
    }
  }

  #read(value: unknown, known: Variable | undefined): Variable {
    const look = this.#look;
    const container = this.#reader.open(value);
    if (!container) return { value, text: shortened(this.#reader.spell(value)), identity: 0, look };
    const sketch = sketchOf(container, value, this.#reader);
    const isSame = known?.sketch && isSameSketch(known.sketch, sketch);
    const text = isSame ? known.text : spellSketch(sketch, this.#reader);
    const identity = container.isFixed ? 0 : this.#identityOf(value as object);
    return { value, text, identity, sketch, look };
  }

  #identityOf(value: object): number {
    const identity = this.#identities.get(value) ?? ++this.#lastId;
    this.#identities.set(value, identity);
    return identity;
  }

  #note(
    watched: Watched,
    name: string,
    was: Variable | undefined,
    now: Variable | undefined,
    moment: Moment,
  ): void {
    const before = was?.text ?? null;
    const text = now?.text ?? null;
    const identity = now?.identity ?? 0;
    if (text === before && identity === (was?.identity ?? 0)) return;
    watched.shown += Number(text !== null) - Number(before !== null);
    moment.assigned ??= [];
    moment.assigned.push([watched.id, name, text, identity]);
    this.characters += name.length + (text?.length ?? 0);
  }
}
