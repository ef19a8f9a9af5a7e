import type { TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { fileLines } from '../../render/diff-rows.ts';
import { poolKey, type LinePool } from './format.ts';

/** A larger file is not offered whole: its diff is in the site, and its bytes in the snapshots. */
const LARGEST_FILE = 2 * 1024 * 1024;

export class LinePoolBuilder {
  readonly pool: LinePool = { lines: [], files: {} };
  characters = 0;
  readonly #places = new Map<string, number>();

  /** False when the file is not text, or too large. */
  async add(objects: ObjectStore, file: TreeFile): Promise<boolean> {
    if (poolKey(file) in this.pool.files) return true;
    if (file.kind === 'submodule' || (await objects.blob(file.id)).length > LARGEST_FILE)
      return false;
    const lines = await fileLines(objects, file);
    if (lines) this.pool.files[poolKey(file)] = this.#runsOf(lines);
    return lines !== null;
  }

  #runsOf(lines: readonly string[]): number[] {
    const stored = this.pool.lines;
    const runs: number[] = [];
    let start = 0;
    let end = 0;
    for (const line of lines) {
      if (stored[end] !== line) {
        // A short line such as "}" is cheaper to store again than to break a run for.
        const continuesRun = end === stored.length && line.length < 8;
        const place = (continuesRun ? undefined : this.#places.get(line)) ?? this.#store(line);
        if (place !== end) {
          if (end > start) runs.push(start, end - start);
          start = place;
          end = place;
        }
      }
      end++;
    }
    return end > start ? [...runs, start, end - start] : runs;
  }

  #store(line: string): number {
    this.characters += line.length;
    this.#places.set(line, this.pool.lines.length);
    return this.pool.lines.push(line) - 1;
  }
}
