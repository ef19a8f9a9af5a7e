<!-- The reader, for one step. It leaves the focus, the scrolling and the history of the page around it alone. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { t } from '../../messages/messages.ts';
  import { shownTitle, type Links, type TutorialSource } from '../../render/tutorial.ts';
  import FramedNotice from '../hand-in/FramedNotice.svelte';
  import { learners } from '../learner/learners.svelte.ts';
  import SwitchLearner from '../learner/SwitchLearner.svelte';
  import { copySelectedCode } from '../reader/listing.ts';
  import { sectionsAbove } from '../reader/place.ts';
  import LazyPanel from '../reader/LazyPanel.svelte';
  import { ReaderState } from '../reader/reader-state.svelte.ts';
  import Steps from '../reader/Steps.svelte';
  import Alert from '../ui/Alert.svelte';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import { wholeTutorial } from './embed-address.ts';
  import EmbedFooter from './EmbedFooter.svelte';

  interface Props {
    source: TutorialSource;
    number: string;
    title: string;
    links: Links;
    loadEditor: LoadEditor;
    isExercising: boolean;
    page?: string;
  }
  let { source, number, title, links, loadEditor, isExercising, page = '' }: Props = $props();

  const reader = untrack(() => new ReaderState(source, learners.id, isExercising, number));
  const isSmall = new MediaQuery('width < 52rem');
  $effect(() => untrack(() => reader.progress.watch()));

  /**
   * Scrolls to the panel, which in one column is below the task. `scrollIntoView` would scroll the
   * outer page too.
   */
  function showPanel({ parentElement: frame }: HTMLElement): void {
    const panel = frame?.querySelector<HTMLElement>('.panel');
    if (!panel || !isExercising) return;
    frame?.scrollTo(0, panel.offsetTop);
    panel.focus({ preventScroll: true });
  }

  /** Other steps are not here, so a link to one opens the tutorial. */
  function aimStepLink({ target }: MouseEvent): void {
    const link = (target as Element).closest('a');
    const hash = link?.getAttribute('href') ?? '';
    if (link && /^#\d/.test(hash))
      Object.assign(link, { href: wholeTutorial(hash), target: '_blank' });
  }
</script>

<svelte:document onclick={aimStepLink} oncopy={copySelectedCode} />

<header>
  <h1 class="unseen">{title}</h1>
  {#if reader.isWriting}<FramedNotice />{/if}
</header>
<div
  class={[
    'reader embedded',
    { 'has-panel': reader.panel, 'has-desk': reader.isWriting, exercising: isExercising },
  ]}
>
  <main inert={reader.panel !== null && isSmall.current && !isExercising}>
    {#if !isExercising}
      <!--
        Hidden headings for the sections above, so that a screen reader meets no skipped level.
      -->
      {#each sectionsAbove(number) as section, depth (section)}
        <svelte:element this={`h${Math.min(depth + 2, 6)}`} class="unseen">
          {shownTitle(reader.entry(section)?.title)}
        </svelte:element>
      {/each}
    {/if}
    <Steps {reader} {links} {loadEditor}>
      {#if reader.progress.problem}<Alert problem={reader.progress.problem} />{/if}
    </Steps>
    {#if reader.awaitsStart}
      <p class="start">
        <button class="primary" onclick={() => (reader.hasStarted = true)}>
          {t('Do it myself')}
        </button>
      </p>
    {/if}
  </main>
  <LazyPanel {reader} {title} {page} {loadEditor}>
    {#snippet after()}
      {#key reader.panel?.kind}<span hidden {@attach showPanel}></span>{/key}
    {/snippet}
  </LazyPanel>
</div>
<EmbedFooter hash={number}>
  {#if reader.isWriting}<SwitchLearner />{:else}<span dir="auto">{title}</span>{/if}
</EmbedFooter>
