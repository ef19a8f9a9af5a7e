// Knows the lines that make up each answer, and takes them out of any other text that has them.
import { diffLines } from '../../../diff/line-diff.ts';
import { quotationsOf, squashed, type Quotation } from './quoted-code.ts';

/** What one step does to one file. */
export interface Answer {
  path: string;
  /** The blob that the file then is. */
  id: string;
  /** The new lines that say enough to be recognised elsewhere. */
  telling: Set<string>;
  /** Those of them that are code, as a sentence would quote them. */
  quotable: Quotation[];
  edits: { added: string[]; removed: string[] }[];
}

interface Trimmed {
  text: string;
  taken: Set<Answer>;
}

/** Less than this may well be in another file by chance. */
const SHORTEST_COPY = 20;
const LONG_LINE = 12;
const IMPORT = /^(import|from \S+ import|#include|using|use) /;
const GAP = '…';

/** Whatever its indentation, and also as a line of a diff or a quotation. */
function plain(line: string): string {
  return line
    .replace(/^[\s>]*\+?/, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function isTelling(line: string): boolean {
  const words = line.match(/[\p{L}\p{N}]+/gu)?.length ?? 0;
  return !IMPORT.test(line) && (words > 1 || (words === 1 && line.length >= LONG_LINE));
}

const isLong = ({ telling }: Answer): boolean => [...telling].join('').length >= SHORTEST_COPY;

export class AnswerLines {
  /** In the order of their steps. */
  readonly #all: Answer[] = [];
  readonly #byLine = new Map<string, Answer[]>();

  add({ path, id }: Pick<Answer, 'path' | 'id'>, before: string, after: string): Answer {
    const [old, fresh] = [before.split('\n'), after.split('\n')];
    const known = new Set(old.map(plain));
    const telling = new Set(fresh.map(plain).filter((line) => isTelling(line) && !known.has(line)));
    const edits = diffLines(old, fresh)
      .map(({ oldStart, oldEnd, newStart, newEnd }) => ({
        added: fresh.slice(newStart, newEnd).map(plain),
        removed: old.slice(oldStart, oldEnd),
      }))
      .filter(({ added }) => added.some((line) => !known.has(line) && /[\p{L}\p{N}]/u.test(line)));
    const answer = { path, id, telling, quotable: quotationsOf([...telling], isTelling), edits };
    this.#all.push(answer);
    for (const line of telling) this.#byLine.set(line, [...(this.#byLine.get(line) ?? []), answer]);
    return answer;
  }

  /** Whether the file is an answer, met ahead of its step or under another name. */
  isCopy({ path, id }: Pick<Answer, 'path' | 'id'>): boolean {
    return this.#all.some(
      (each) =>
        each.id === id && (each.path === path ? each.edits.length > 0 : each.telling.size > 0),
    );
  }

  /**
   * A file that is handed out. It loses what `earlier` answers wrote in it, and any other answer that
   * it has most of. Where it can, the code that an answer replaced is put back.
   */
  outOfCode(text: string, path: string, earlier: readonly Answer[]): string {
    return this.#without(text, earlier, (each) => each.path === path || isLong(each)).text;
  }

  /** Exercises often name their files alike, so here a short answer may be chance even at the same path. */
  outOfStart(text: string, staying: readonly Answer[]): Trimmed {
    return this.#without(text, [], (each) => isLong(each) && !staying.includes(each));
  }

  #without(text: string, earlier: readonly Answer[], counts: (held: Answer) => boolean): Trimmed {
    let lines = text.split('\n');
    const taken = new Set<Answer>();
    // What is put back may itself be an answer.
    for (;;) {
      const held = this.#heldIn(lines).filter(counts);
      const found = new Set([...earlier, ...held].filter((each) => !taken.has(each)));
      if (found.size === 0) break;
      for (const answer of this.#all.filter((each) => found.has(each)).reverse()) {
        taken.add(answer);
        lines = undone(lines, answer);
      }
    }
    return { text: lines.filter((line) => !this.#isOfAny(line, taken)).join('\n'), taken };
  }

  /** Prose that shows most of an answer, with a gap in the place of its lines. */
  outOfProse(text: string): string {
    const lines = text.split('\n');
    const held = new Set(this.#heldIn(lines));
    const kept: string[] = [];
    for (const line of lines) {
      if (!this.#isOfAny(line, held)) kept.push(line);
      else if (!kept.at(-1)?.endsWith(GAP)) kept.push(line.replace(/[^\s>].*/s, GAP));
    }
    return kept.join('\n');
  }

  /** Texts that are read together, with a gap wherever they spell out most of an answer, even inside a sentence. */
  outOfWords(texts: readonly string[]): string[] {
    const whole = texts.join('\n');
    const bare = squashed(whole);
    const spelled = this.#all.flatMap(({ quotable }) => {
      const quoted = quotable.filter(
        (each) => bare.includes(each.bare) && whole.search(each.pattern) >= 0,
      );
      return quoted.length * 2 > quotable.length ? quoted : [];
    });
    // A short line may be a part of a longer one.
    spelled.sort((a, b) => b.bare.length - a.bare.length);
    return texts.map((text) =>
      spelled.reduce((kept, { pattern }) => kept.replace(pattern, GAP), this.outOfProse(text)),
    );
  }

  #isOfAny(line: string, answers: ReadonlySet<Answer>): boolean {
    return this.#byLine.get(plain(line))?.some((each) => answers.has(each)) ?? false;
  }

  /** Those of which it has more than half. */
  #heldIn(lines: readonly string[]): Answer[] {
    const counts = new Map<Answer, number>();
    for (const line of new Set(lines.map(plain))) {
      for (const answer of this.#byLine.get(line) ?? [])
        counts.set(answer, (counts.get(answer) ?? 0) + 1);
    }
    return [...counts].filter(([{ telling }, n]) => n * 2 > telling.size).map(([answer]) => answer);
  }
}

function undone(lines: string[], { edits }: Answer): string[] {
  let result = lines;
  for (const { added, removed } of edits) {
    const present = result.map(plain);
    const at = present.findIndex((_, start) =>
      added.every((line, offset) => present[start + offset] === line),
    );
    if (at >= 0) result = [...result.slice(0, at), ...removed, ...result.slice(at + added.length)];
  }
  return result;
}
