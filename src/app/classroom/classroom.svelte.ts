import { ownFile } from '../../base/build.ts';
import { CLASSROOM_FILE, NO_CLASSROOM, type Classroom } from '../../publish/classroom/format.ts';

/** The lessons that this copy of the app came with. */
class OwnClassroom {
  listing = $state.raw(NO_CLASSROOM);

  get isPack(): boolean {
    return this.listing.lessons.length > 0;
  }

  /** Without its listing, a pack is the plain app. */
  async load(): Promise<void> {
    const response = await fetch(ownFile(CLASSROOM_FILE)).catch(() => null);
    const listed = (await response?.json().catch(() => null)) as Classroom | null;
    this.listing = { ...NO_CLASSROOM, ...listed };
  }
}

export const classroom = new OwnClassroom();
