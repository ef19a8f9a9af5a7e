import { createContext, tick } from 'svelte';
import type { DraftSummary, Standing } from '../../library/drafts.ts';
import { onChangeElsewhere } from '../../library/tabs.ts';
import { message } from '../../messages/messages.ts';
import { Task } from '../engine-client/task.svelte.ts';
import { identity } from '../settings/settings.svelte.ts';
import type { OpenTutorial } from './open-tutorial.ts';

/** What the views know of the editor's drafts of one repository. */
export class Drafts {
  readonly reading = new Task();
  /** The draft as a tutorial, where that was asked for. Null while it is being read, or if it is unedited. */
  drafted = $state.raw<OpenTutorial | null>(null);
  /** Resolves once the editor, open or just closed, has nothing left to send. */
  editorSettled: () => Promise<unknown> = async () => {};
  /** Counts the times that the draft on show has gone out of date, and must be read again. */
  timesOutdated = $state(0);
  #all = $state.raw<DraftSummary[]>([]);
  /** Of the draft on show. Null when none is. */
  #versionRead: string | null = null;

  of({ info }: OpenTutorial): DraftSummary | undefined {
    return this.#all.find(({ to, from }) => to === info.to && from === info.from);
  }

  standingOf(tutorial: OpenTutorial): Standing {
    return this.of(tutorial)?.standing ?? 'unedited';
  }

  /** A draft that has moved on since it was saved as this branch. */
  aheadOf({ info }: OpenTutorial): DraftSummary | undefined {
    const branch = info.to.replace(/^(refs\/)?heads\//, '');
    return this.#all.find(
      ({ standing, savedAs }) => standing === 'unsaved' && savedAs?.branch === branch,
    );
  }

  async look({ session }: OpenTutorial): Promise<void> {
    // A closing editor sends what was typed last as its parts go away.
    await tick();
    await this.editorSettled();
    this.#all = await session.drafts();
  }

  /** Keeps up with other tabs, until the function that it returns is called. */
  follow(entry: string, tutorial: OpenTutorial): () => void {
    return onChangeElsewhere({ kind: 'draft', id: entry }, async () => {
      // A draft that cannot be read says so in the editor.
      await this.look(tutorial).catch(() => {});
      if (this.#versionRead !== null && this.#versionRead !== this.#versionOf(tutorial))
        this.timesOutdated++;
    });
  }

  #versionOf(tutorial: OpenTutorial): string {
    return this.of(tutorial)?.version ?? '';
  }

  /** Calls `onunedited` when there is no draft to read. */
  read(tutorial: OpenTutorial, onunedited: () => void): void {
    this.drafted = null;
    void this.reading.run(message('Reading the draft'), async (ask) => {
      await ask(() => this.look(tutorial));
      this.#versionRead = this.#versionOf(tutorial);
      if (this.standingOf(tutorial) === 'unedited') return onunedited();
      const session = await ask((port) => tutorial.session.drafted(identity(), port));
      this.drafted = { session, info: await ask(() => session.info()) };
    });
  }

  stopReading(): void {
    this.reading.reset();
    this.#versionRead = null;
    this.drafted = null;
  }

  async discard(tutorial: OpenTutorial): Promise<void> {
    await this.editorSettled();
    await tutorial.session.discardDraft();
    await this.look(tutorial);
  }
}

/** What the editor's bar needs from the workspace around it. */
export interface DraftHost {
  readonly standing: Standing;
  readonly isLesson: boolean;
  watch(editorSettled: () => Promise<unknown>): void;
  discard(): Promise<void>;
  rename(name: string): Promise<void>;
}

export const [draftHost, setDraftHost] = createContext<DraftHost>();
