import { toProblem, type Problem } from '../../base/errors.ts';
import { isBlockedStorage } from '../../base/storage-error.ts';
import {
  deleteClass,
  listClasses,
  newClass,
  writeClass,
  type Class,
  type ClassLesson,
} from '../../library/classes.ts';
import { RECEIVED } from '../../library/received-classes.ts';
import { listRecords } from '../../library/records.ts';
import { engine } from '../engine-client/engine-client.ts';
import { asItStands, firstShown, withLesson } from './class-changes.ts';
import { asClassLesson } from './open-class-lesson.ts';

/** The lesson that the teacher has open. */
export type OpenLesson = Pick<ClassLesson, 'id' | 'title' | 'address'>;

/** What can be given to a class, and the classes with their lessons as they stand. */
export async function readClasses(): Promise<{ library: ClassLesson[]; classes: Class[] }> {
  const records = (await listRecords()).filter(({ size }) => size > 0);
  const all = records.map(asClassLesson);
  const own = records.filter(({ key, lacksAnswers }) => !lacksAnswers && !key.startsWith(RECEIVED));
  const classes = (await listClasses()).map((each) => asItStands(each, all));
  return { library: own.map(asClassLesson), classes };
}

/** The class that is being put together. Every change is stored at once. */
export class ClassPlan {
  /** Null until the library has been read. */
  shown = $state.raw<Class | null>(null);
  classes = $state.raw<Class[]>([]);
  library = $state.raw<ClassLesson[]>([]);
  problem = $state.raw<Problem | null>(null);
  #current?: ClassLesson;

  /** `wanted` is the id of a class. */
  async load(open: OpenLesson | undefined, wanted: string): Promise<void> {
    try {
      const { library, classes } = await readClasses();
      const handIns = await engine().listedHandIns();
      this.library = library.filter(({ id }) => !handIns.includes(id));
      this.classes = classes;
    } catch (error) {
      this.#note(error);
    }
    if (open) {
      const { tutorial = open.id } = this.library.find(({ id }) => id === open.id) ?? {};
      const address = { ...open.address, view: '', draft: '1' };
      this.#current = { ...open, tutorial, address };
      this.library = [this.#current, ...this.library.filter(({ id }) => id !== open.id)];
    }
    this.#show(
      this.classes.find(({ id }) => id === wanted) ?? firstShown(this.classes, this.#current),
    );
  }

  /** Takes in what another tab has done to the classes. */
  async refresh(): Promise<void> {
    const { classes } = await readClasses().catch(() => this);
    const isShown = ({ id }: Class): boolean => id === this.shown?.id;
    const [known, stored] = [this.classes.find(isShown), classes.find(isShown)];
    this.classes = classes;
    if (stored && stored.changed !== known?.changed) this.shown = stored;
  }

  /** Any other id begins a new one. */
  choose(id: string): void {
    this.#show(this.classes.find((each) => each.id === id) ?? newClass());
  }

  change(changed: Class): void {
    this.shown = changed;
    const others = this.classes.map((each) => (each.id === changed.id ? changed : each));
    this.classes = others.includes(changed) ? others : [...others, changed];
    writeClass(changed).catch((error) => this.#note(error));
  }

  forget({ id }: Class): void {
    this.classes = this.classes.filter((each) => each.id !== id);
    deleteClass(id).catch((error) => this.#note(error));
    this.#show(firstShown(this.classes, this.#current));
  }

  /** Looking at a class stores nothing. */
  #show(chosen: Class): void {
    this.shown = this.#current ? withLesson(chosen, this.#current) : chosen;
  }

  /** Blocked storage is explained when a lesson is opened, and a pack can be made without it. */
  #note(error: unknown): void {
    if (!isBlockedStorage(error)) this.problem = toProblem(error);
  }
}
