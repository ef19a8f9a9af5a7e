import type { Received } from '../../engine/receive-class.ts';
import { listReceived, type ReceivedClass } from '../../library/received-classes.ts';
import { t } from '../../messages/messages.ts';
import { language } from '../language/language.svelte.ts';
import { hrefOf, router } from '../routing/router.svelte.ts';

/** The classes that came as a file or a link. */
class ReceivedClasses {
  all = $state.raw<ReceivedClass[]>([]);

  /** Errors are ignored here, since the Library reports any problem with storage. */
  async load(): Promise<void> {
    this.all = await listReceived().catch(() => []);
  }

  /**
   * Shows a class that was just imported, and returns a sentence about it. A single lesson opens at
   * once.
   */
  async show({ title: given, lessons, earlier }: Received): Promise<string> {
    await this.load();
    // The class may set the interface's language.
    await language.loadWhole();
    const [only, ...others] = lessons;
    const title = given || t('Lessons');
    if (only && others.length === 0 && earlier !== 'kept') router.go(hrefOf(only.address));
    if (earlier === 'kept')
      return t('This device has a newer file of {title}, which stays as it is.', { title });
    if (earlier) return t('{title} is up to date, and your work is where you left it.', { title });
    return t('{title} is on this device now. Choose a lesson.', { title });
  }
}

export const received = new ReceivedClasses();
