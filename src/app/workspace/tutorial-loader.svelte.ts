import { untrack } from 'svelte';
import type { RepositoryInfo } from '../../engine/repository-session.ts';
import type { Standing } from '../../library/drafts.ts';
import { chooseEncoding, chosenEncodings } from '../../library/page/chosen-encodings.ts';
import { message } from '../../messages/messages.ts';
import type { Selection } from '../../outline/selection.ts';
import type { TutorialSource } from '../../render/tutorial.ts';
import { surroundings } from '../engine-client/engine-client.ts';
import { Task, type Ask } from '../engine-client/task.svelte.ts';
import { language } from '../language/language.svelte.ts';
import { markProse } from '../language/tutorial-language.svelte.ts';
import { router } from '../routing/router.svelte.ts';
import { Arranger } from './arranger.svelte.ts';
import { Drafts, type DraftHost } from './drafts.svelte.ts';
import {
  firstShown,
  listedId,
  selectionOf,
  workerSource,
  type OpenRepository,
  type OpenTutorial,
} from './open-tutorial.ts';
import { layoutOf, rangeAddress } from './view-links.ts';

/**
 * Loads the tutorial that the address asks for, or its draft, and again when the address changes.
 * It has effects, so make it while a component is set up.
 */
export class TutorialLoader implements DraftHost {
  readonly session: OpenRepository['session'];
  /** The address's `repo` when this was opened. The address changes just before the view closes. */
  readonly repo = router.address.repo;
  readonly reading = new Task();
  readonly drafts = new Drafts();
  readonly arranger: Arranger;
  info: RepositoryInfo;
  /** The range as the repository has it, without the draft's edits. Null until it is loaded. */
  tutorial = $state.raw<OpenTutorial | null>(null);
  /** Set when the draft was asked for but has no edits, so that the range is shown instead. */
  #unedited = $state.raw<OpenTutorial | null>(null);

  /** As JSON, so that other changes to the address do not load the tutorial again. */
  readonly #selection = $derived(JSON.stringify(selectionOf(router.address)));
  readonly #layout = $derived.by(() =>
    layoutOf(router.address, this.info, this.tutorial ? this.drafts.of(this.tutorial) : undefined),
  );
  // One value each, so that an effect runs again only when the one that it uses has changed.
  readonly views = $derived(this.#layout.views);
  readonly hasHistory = $derived(this.#layout.hasHistory);
  readonly wantsDraft = $derived(this.#layout.wantsDraft);
  readonly resumesIn = $derived(this.#layout.resumesIn);

  readonly isLesson = $derived(!this.hasHistory);
  readonly isReading = $derived(router.address.view === '' || router.address.view === 'read');
  readonly isEditing = $derived(router.address.view === 'edit');
  readonly page = $derived(this.part('page'));
  readonly standing: Standing = $derived(
    this.tutorial ? this.drafts.standingOf(this.tutorial) : 'unedited',
  );
  /** What is read and exported: the draft if the address asks for it, or else the range. */
  readonly shown = $derived(
    this.wantsDraft ? (this.drafts.drafted ?? this.#unedited) : this.tutorial,
  );

  constructor({ session, info }: OpenRepository) {
    this.session = session;
    this.info = $state.raw(info);
    this.arranger = new Arranger(() => (this.isReading ? this.shown : null));
    this.#followAddress();
    this.#followDrafts(info.id);
  }

  /** A part of the address, or else the default that the lesson's edition gives. */
  part(name: 'page' | 'result' | 'source'): string {
    return router.address[name] || (this.info.usual[name] ?? '');
  }

  sourceOf(tutorial: OpenTutorial): TutorialSource {
    return workerSource(tutorial, this.info.id, () => untrack(() => this.page), this.#readAs);
  }

  /** Takes down the view, and loads the tutorial again. */
  read = (): void => {
    if (router.address.repo !== this.repo) return;
    this.tutorial = null;
    void this.reading.run(message('Reading the history'), this.#load);
  };

  /** Call after refs have changed. Loads the tutorial again if its own refs moved, or if `always`. */
  refresh = async (always = false): Promise<void> => {
    const before = this.#rangeIds();
    this.info = await this.session.info();
    this.lookAtDrafts();
    if (this.#rangeIds() === before && !always) return;
    await this.reading.run(message('Reading the history'), this.#load);
    if (this.reading.problem) this.tutorial = null;
  };

  lookAtDrafts = (): void => {
    // The editor reports a draft that cannot be read.
    if (this.tutorial) this.drafts.look(this.tutorial).catch(() => {});
  };

  watch(editorSettled: () => Promise<unknown>): void {
    this.drafts.editorSettled = editorSettled;
  }

  discard = async (): Promise<void> => {
    if (this.tutorial) await this.drafts.discard(this.tutorial);
    this.read();
  };

  rename = async (name: string): Promise<void> => {
    await this.session.rename(name);
    this.info = await this.session.info();
    if (router.address.title) router.adjust({ title: '' });
  };

  #followAddress(): void {
    // Runs before the view is drawn, or a reader would open the old range at the new address.
    $effect.pre(() => {
      void this.#selection;
      untrack(this.read);
      return () => this.reading.reset();
    });

    $effect(() => {
      if (this.shown) markProse(this.shown.session);
    });

    // A course that is being read follows the interface's language, unless a translation was picked.
    $effect(() => {
      void language.tag;
      untrack(() => {
        const { all = [] } = this.tutorial?.info.languages ?? {};
        if (this.isReading && all.length > 1 && !router.address.translation) this.read();
      });
    });

    // The editor works on commits, so turn a range of versions into the commits that it spans.
    $effect.pre(() => {
      const span = this.isEditing && this.tutorial?.info.span;
      if (span) untrack(() => router.adjust({ ...rangeAddress(span), structure: 'releases' }));
    });
  }

  #followDrafts(entry: string): void {
    $effect(() => (this.tutorial ? this.drafts.follow(entry, this.tutorial) : undefined));

    $effect(() => {
      void [this.tutorial, this.isEditing, this.drafts.timesOutdated];
      untrack(this.wantsDraft ? this.#readDraft : this.lookAtDrafts);
      return () => {
        this.drafts.stopReading();
        this.#unedited = null;
      };
    });
  }

  #load = async (ask: Ask): Promise<void> => {
    const selection = { ...(JSON.parse(this.#selection) as Selection), languages: language.wanted };
    try {
      await ask(() => this.session.useEncodings(chosenEncodings(this.info.id)));
      const session = await ask((port) =>
        this.session.openTutorial(selection, surroundings(), port),
      );
      if (this.isReading && !this.wantsDraft)
        void session.prepare(firstShown(location.hash), this.page);
      this.tutorial = { session, info: await ask(() => session.info()) };
    } finally {
      // Looking for a revision may have brought in new branches.
      this.info = await this.session.info();
    }
  };

  #readDraft = (): void => {
    const source = this.tutorial;
    if (!source) return;
    this.drafts.read(source, () => {
      this.#unedited = source;
      router.adjust({ draft: '' });
    });
  };

  #readAs = (path: string, encoding: string): void => {
    chooseEncoding(this.info.id, path, encoding);
    void this.refresh(true);
  };

  /** What the refs at the two ends of the range point at. */
  #rangeIds(): string {
    const { to, from } = this.tutorial?.info ?? {};
    return [to, from].map((revision) => listedId(this.info.refs, revision)).join();
  }
}
