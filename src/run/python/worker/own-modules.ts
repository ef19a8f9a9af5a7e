import { baseName } from '../../../base/paths.ts';
import { isPython } from '../../languages.ts';
import { instrument } from '../trace/instrument.ts';
import { translate } from '../translate.ts';
import { explainAssertions } from './assertions.ts';
import { $B, isA, type Py, str } from './brython.ts';
import { type Disk, parentOf } from './disk.ts';
import { enterModule, functionOf } from './library.ts';
import { makePausable, type Pauses, pausesFor, runStraight, type Steps } from './pausable.ts';

const HAS_TESTS = /^\s*def test/m;
const IMPORT = /^\s*(?:from|import)\s.*/gm;

/** By their text, so that neither a replay nor another trial compiles them again. */
const bodies = new Map<string, () => Steps>();

/** The program's own modules. */
export class OwnModules {
  /** By file, the text of each that has been started. */
  readonly sources = new Map<string, string>();
  readonly #disk: Disk;
  readonly #entry: string;
  readonly #pauses: Pauses;
  readonly #isRecorded: boolean;

  constructor(disk: Disk, entry: string, isRecorded: boolean) {
    this.#isRecorded = isRecorded;
    this.#disk = disk;
    this.#entry = entry;
    this.#pauses = pausesFor(this.reachableFrom(entry));
  }

  /** The text of a file and of all that it may import, going by their names. */
  reachableFrom(entry: string): string[] {
    const candidates = this.#disk.paths().filter(isPython);
    const reached = new Set([entry]);
    const texts: string[] = [];
    for (const file of reached) {
      const text = this.#read(file);
      texts.push(text);
      const words = new Set(text.match(IMPORT)?.join(' ').split(/\W+/));
      for (const path of candidates) {
        if (words.has(/(\w+)(\/__init__)?\.py$/i.exec(path)?.[1] ?? '')) reached.add(path);
      }
    }
    return texts;
  }

  /** The names of the packages that the program is in, the outermost first. */
  packageOfMain(): string[] {
    const parts: string[] = [];
    let folder = parentOf(this.#entry);
    while (
      parentOf(folder) !== '/' &&
      (!parts.length || this.#disk.pythonFile(`${folder}/__init__`))
    ) {
      parts.unshift(baseName(folder));
      folder = parentOf(folder);
    }
    return parts;
  }

  importFile(name: string, folders: Py[]): Py {
    for (const base of this.#places(name, folders)) {
      const init = this.#disk.pythonFile(`${base}/__init__`);
      if (init) return this.load(name, init, base);
      const file = this.#disk.pythonFile(base);
      if (file) return this.load(name, file);
    }
    return undefined;
  }

  /** A folder without `__init__.py` is a package too, if nothing else has its name. */
  importFolder(name: string, folders: Py[]): Py {
    const folder = this.#places(name, folders).find((base) => this.#disk.holdsPython(base));
    if (!folder) return undefined;
    return enterModule(name, folder, folder);
  }

  load(name: string, file: string, folder?: string): Py {
    runStraight(this.start(name, file, folder));
    return $B.imported[name];
  }

  start(name: string, file: string, folder?: string): Steps {
    const text = this.#read(file);
    this.sources.set(file, text);
    // `inspect` and `traceback` read this, and it may hold another run's file of the same name.
    $B.file_cache[file] = text;
    enterModule(name, file, folder);
    const key = JSON.stringify([name, file, this.#pauses, this.#isRecorded, text]);
    const body = bodies.get(key) ?? this.#compile(name, file, text);
    bodies.set(key, body);
    return body();
  }

  #places(name: string, folders: Py[]): string[] {
    const last = name.split('.').at(-1);
    return Array.from(folders, (folder) => this.#disk.absolute(`${str(folder) || '.'}/${last}`));
  }

  #read(file: string): string {
    const text = new TextDecoder().decode(this.#disk.bytes(file));
    return text.replace(/\r\n?/g, '\n');
  }

  #compile(name: string, file: string, text: string): () => Steps {
    try {
      const js = translate($B, { name, file, text }, (tree) => {
        makePausable(tree, this.#pauses);
        if (HAS_TESTS.test(text)) explainAssertions(tree, text.split('\n'));
        if (this.#isRecorded) instrument(tree);
      });
      return functionOf(`return function* () {\n${js}\n}`)();
    } catch (error) {
      if (isA(error, 'SyntaxError')) (error as Py).filename = file;
      throw error;
    }
  }
}
