import { keepTyping, keptTyping } from '../../../library/page/held-typing.ts';
import { onChangeElsewhere, tellOtherTabs } from '../../../library/tabs.ts';
import type { TypingChange } from '../../../library/typing.ts';
import { newId } from '../typed-text.ts';
import type { ConflictAnswer, Given } from './conflict-answers.ts';

interface StoredAnswer extends Given {
  path: string;
}

export interface KeptAnswer extends StoredAnswer {
  /** The last part of its key. Later records sort later. */
  record: string;
}

/** What this tab knows of one step's answers, by path. It outlasts a change of view. */
interface Own {
  /** The records that it is working on. */
  records: Map<string, string>;
  /** Answers that are part of the draft now, for the sake of Undo. */
  resolved: Map<string, Given>;
}

const ownByStep = new Map<string, Own>();

function givenIn({ id, answer, typed, isStanding, isOutdated }: Given): Given {
  return { id, answer, typed, isStanding, isOutdated };
}

/**
 * The answers to one step's conflict. Each key press stores a new record, and removes the one that it
 * goes on from. So two tabs that answer one conflict leave a record each.
 */
export class KeptAnswers {
  readonly #entry: string;
  readonly #step: string;
  readonly #own: Own;

  constructor(entry: string, step: string) {
    this.#entry = entry;
    this.#step = step;
    const name = `${entry} ${step}`;
    this.#own = ownByStep.get(name) ?? { records: new Map(), resolved: new Map() };
    ownByStep.set(name, this.#own);
  }

  /** By path: this tab's own answer, or else the latest of any tab. */
  async resume(): Promise<Map<string, Given>> {
    const { records, resolved } = this.#own;
    const all = await this.#read();
    const given = new Map(resolved);
    for (const path of new Set(all.map((each) => each.path))) {
      const own = all.find(({ record }) => record === records.get(path));
      if (!own && resolved.has(path)) continue;
      const answer = own ?? all.findLast((each) => each.path === path);
      if (answer) given.set(path, this.take(answer));
    }
    return given;
  }

  /** The typed answers, but for those that this tab is working on in these files. */
  async others(openPaths: readonly string[]): Promise<KeptAnswer[]> {
    const all = await this.#read();
    const inUse = openPaths.map((path) => this.#own.records.get(path));
    return all.filter(({ record, typed }) => typed !== null && !inUse.includes(record));
  }

  /** Goes on from this answer. The one that the tab was working on stays stored. */
  take(answer: KeptAnswer): Given {
    this.#own.records.set(answer.path, answer.record);
    return givenIn(answer);
  }

  /** Resolves to false when it will not outlast the page. */
  keep(file: ConflictAnswer): Promise<boolean> {
    const { path } = file;
    const [earlier, record] = [this.#own.records.get(path), newId()];
    this.#own.records.set(path, record);
    const added = this.#change(record, { ...givenIn(file), path });
    return this.#write(earlier ? [added, this.#change(earlier)] : [added]);
  }

  /** For an answer that is now part of the draft. */
  release(file: ConflictAnswer): void {
    this.#own.resolved.set(file.path, givenIn(file));
    const record = this.#own.records.get(file.path);
    if (record) void this.discard(record);
  }

  discard(record: string): Promise<boolean> {
    return this.#write([this.#change(record)]);
  }

  /** Returns a function that stops listening. */
  onChangeElsewhere(follow: () => void): () => void {
    return onChangeElsewhere({ kind: 'answers', id: this.#entry }, follow);
  }

  async #read(): Promise<KeptAnswer[]> {
    const stored = await keptTyping<StoredAnswer>(this.#entry, 'answer', this.#step);
    return [...stored].map(([record, answer]) => ({ ...answer, record }));
  }

  #change(record: string, answer?: StoredAnswer): TypingChange {
    return [[this.#entry, 'answer', this.#step, record], answer];
  }

  async #write(changes: TypingChange[]): Promise<boolean> {
    const isKept = await keepTyping(...changes);
    tellOtherTabs({ kind: 'answers', id: this.#entry });
    return isKept;
  }
}
