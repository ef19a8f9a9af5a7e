<!-- A tutorial, for the learner who is at the device. Another learner needs another reader. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { writeSpot, type Spot } from '../../library/page/spots.ts';
  import { t, type Words } from '../../messages/messages.ts';
  import type { Links, TutorialSource } from '../../render/tutorial.ts';
  import AskForName from '../learner/AskForName.svelte';
  import { learners } from '../learner/learners.svelte.ts';
  import { roomInToolbar } from '../learner/room-in-toolbar.ts';
  import SwitchLearner from '../learner/SwitchLearner.svelte';
  import { changeSettings, settings } from '../settings/settings.svelte.ts';
  import MarkedSteps from '../hand-in/MarkedSteps.svelte';
  import Alert from '../ui/Alert.svelte';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import { markPage } from '../ui/mark-page.ts';
  import About from './About.svelte';
  import Contents from './Contents.svelte';
  import { allowsReading } from './exercise-mode.ts';
  import { handleKey } from './keys.ts';
  import { copySelectedCode } from './listing.ts';
  import LazyPanel from './LazyPanel.svelte';
  import Pager from './Pager.svelte';
  import { formatPlace, parsePlace } from './place.ts';
  import { ABOUT, ReaderState } from './reader-state.svelte.ts';
  import SearchResults from './SearchResults.svelte';
  import SetAside from './SetAside.svelte';
  import { note } from './step-address.ts';
  import Steps from './Steps.svelte';
  import UnclaimedWork from './UnclaimedWork.svelte';

  interface Props {
    source: TutorialSource;
    /** Such as "4 sections, 26 steps". */
    size: Words;
    title: string;
    links: Links;
    loadEditor: LoadEditor;
    /** The result page that the user chose, if any. */
    page?: string;
    onpage?: (path: string) => void;
    isExercising: boolean;
    /** Absent where the steps cannot be done as exercises, as in a hand-in. */
    onexercising?: (isWanted: boolean) => void;
    isHandIn?: boolean;
    isForClass?: boolean;
    /** Whether it opens on Do it myself. */
    startsAtDesk?: boolean;
    /** Called once the address has changed to another step, or Do it myself has opened or closed. */
    onmove?: (spot: Spot) => void;
    /** Controls that stand above the contents. */
    choices?: Snippet;
  }
  let {
    source,
    size,
    title,
    links,
    loadEditor,
    page = '',
    onpage,
    isExercising,
    onexercising,
    isHandIn = false,
    isForClass = false,
    startsAtDesk = false,
    onmove,
    choices,
  }: Props = $props();

  const reader = untrack(() => new ReaderState(source, learners.id, isExercising));
  reader.isHandIn = untrack(() => isHandIn);
  if (untrack(() => startsAtDesk)) reader.panel = { kind: 'do' };
  const isSmall = new MediaQuery('width < 52rem');
  let query = $state('');
  let showsContents = $state(false);
  let contentsToggle: HTMLElement;

  const doneCount = $derived(reader.done.size);

  $effect.pre(() => {
    const isWanted = isExercising;
    untrack(() => reader.setExercising(isWanted));
  });

  $effect(() => {
    const spot = {
      step: reader.entry(reader.place.current)?.id ?? '',
      hash: formatPlace(reader.place),
      isAtDesk: !reader.isExercising && reader.panel?.kind === 'do',
    };
    untrack(() => {
      note({ isAtDesk: spot.isAtDesk });
      writeSpot(source.tutorial, reader.own.learner, spot);
      onmove?.(spot);
    });
  });

  $effect(() => untrack(() => reader.progress.watch()));

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && showsContents && (isExercising || !reader.panel)) {
      showsContents = false;
      contentsToggle.focus();
    } else handleKey(event, reader);
  }

  /** Closes the contents too, since on a small screen they would cover the new page. */
  function turn(by: 1 | -1): void {
    showsContents = false;
    reader.turn(by);
  }

  /** Handles links to steps, so that one still works when the address already names its step. */
  function followStepLink(event: MouseEvent): void {
    const hash = (event.target as Element).closest('a')?.getAttribute('href') ?? '';
    const isOurs = /^#\d/.test(hash) || hash === ABOUT;
    if (!isOurs || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    showsContents = false;
    if (hash === ABOUT) return reader.showAbout();
    const { place, missing } = parsePlace(hash, (number) => reader.entry(number) !== undefined);
    reader.go(place, 'focus');
    reader.missing = missing;
  }
</script>

<svelte:window onpopstate={reader.followAddress} {onkeydown} />
<svelte:document
  onclick={followStepLink}
  oncopy={copySelectedCode}
  onfullscreenchange={() => {
    if (!document.fullscreenElement) reader.present(false);
  }}
/>

<div
  class={[
    'reader',
    {
      'has-panel': reader.panel || isExercising,
      'has-desk': reader.isWriting,
      exercising: isExercising,
      presenting: reader.isPresenting,
      'shows-contents': showsContents,
      'side-by-side': settings.sideBySide,
      'ignores-spacing': settings.ignoreSpacing,
    },
  ]}
  {@attach reader.isPresenting && markPage('is-presenting')}
  {@attach isExercising && markPage('is-exercising')}
>
  <main inert={reader.panel !== null && isSmall.current && !isExercising}>
    {#if reader.isPresenting}<h1 class="unseen">{title}</h1>{/if}
    <div class="toolbar">
      <button
        class="contents-toggle"
        bind:this={contentsToggle}
        aria-expanded={showsContents}
        onclick={() => (showsContents = !showsContents)}
      >
        {t('Contents')}
      </button>
      <Pager {reader} onturn={turn} />
      <label class="choice layout-choice">
        <input
          type="checkbox"
          bind:checked={() => settings.sideBySide, (sideBySide) => changeSettings({ sideBySide })}
        />
        {t('Side by side')}
      </label>
      <label class="choice spacing-choice">
        <input
          type="checkbox"
          bind:checked={
            () => settings.ignoreSpacing, (ignoreSpacing) => changeSettings({ ignoreSpacing })
          }
        />
        {t('Ignore white space')}
      </label>
      {#if roomInToolbar.current && !reader.panel && !reader.isStepwise}<SwitchLearner />{/if}
      <button class="present" onclick={() => reader.present(!reader.isPresenting)}>
        {reader.isPresenting ? t('Stop presenting') : t('Present')}
      </button>
    </div>
    <div class="sidebar">
      <search>
        <label for="search">{t('Search')}</label>
        <input
          id="search"
          type="search"
          autocomplete="off"
          placeholder={source.code && !isExercising
            ? t('Titles, prose and code')
            : t('Titles, prose and files')}
          bind:value={query}
        />
      </search>
      {#if onexercising && source.snapshots && allowsReading(source)}
        <label class="choice mode-choice">
          <input type="checkbox" bind:checked={() => isExercising, onexercising} />
          {t('Exercise mode')}
        </label>
      {/if}
      {#if !query.trim()}{@render choices?.()}{/if}
      {#if doneCount > 0 && !isExercising}
        <p class="tally help">
          <progress aria-label={t('Steps done')} value={doneCount} max={source.contents.length}
          ></progress>
          {t('{done} of {total} done', { done: doneCount, total: source.contents.length })}
          <button
            class="link"
            onclick={() =>
              confirm(t('Clear all your ticks in this tutorial?')) && reader.progress.clear()}
          >
            {t('Clear')}
          </button>
        </p>
      {/if}
      {#if query.trim()}
        <SearchResults {reader} {query} />
      {:else}
        {#key showsContents}<Contents {reader} tutorialSize={size} />{/key}
      {/if}
    </div>
    {#if reader.showsAbout}<About {reader} />{:else}<Steps {reader} {links} {loadEditor}>
        {#if reader.progress.problem}<Alert problem={reader.progress.problem} />{/if}
        {#if !reader.isPresenting}
          {#if isForClass && reader.isWriting}<AskForName hasBox={reader.exercise !== null} />{/if}
          <MarkedSteps {reader} />
          <SetAside work={reader.progress.setAside} />
          <!-- Only in a site: the app shows unclaimed work on its start page. -->
          {#if !source.entry}{#await reader.progress.ready then}<UnclaimedWork />{/await}{/if}
        {/if}
      </Steps>{/if}
  </main>
  <LazyPanel {reader} {title} {page} {onpage} {loadEditor} />
</div>
