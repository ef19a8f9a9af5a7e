<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { message, t } from '../../messages/messages.ts';
  import LearnerPanel from '../learner/LearnerPanel.svelte';
  import { learners } from '../learner/learners.svelte.ts';
  import { roomInToolbar } from '../learner/room-in-toolbar.ts';
  import SwitchLearner from '../learner/SwitchLearner.svelte';
  import StepResult from '../result/StepResult.svelte';
  import Alert from '../ui/Alert.svelte';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import { markPage } from '../ui/mark-page.ts';
  import type { Panel, ReaderState } from './reader-state.svelte.ts';
  import SourcePanel from './SourcePanel.svelte';

  interface Props {
    reader: ReaderState;
    panel: Panel;
    title: string;
    page: string;
    loadEditor: LoadEditor;
    onpage?: (path: string) => void;
  }
  let { reader, panel, title, page, onpage, loadEditor }: Props = $props();

  const number = $derived(reader.place.current);
  const name = $derived(reader.nameOf(number));
  const headings = $derived({
    result: t('Result of {step}', { step: name }),
    source: t('Source of {step}', { step: name }),
    try: t('Your copy of {step}', { step: name }),
    do: t('Your turn at {step}', { step: name }),
  });
  const isAlwaysOpen = $derived(reader.isExercising && reader.isWriting);
  const snapshots = $derived(reader.source.snapshots);
  const loaded = $derived(reader.loaded.get(number));
  const step = $derived(loaded && 'changed' in loaded ? loaded : null);
  let chosenPage = $derived(page);
  let chosenFile = $derived(panel.kind === 'source' ? panel.path : undefined);

  function choosePage(path: string): void {
    chosenPage = path;
    onpage?.(path);
  }

  /** On a small screen the panel covers the button that opened it, so the focus comes along. */
  function takeFocus(element: HTMLElement): () => void {
    const opener = document.activeElement;
    element.focus({ preventScroll: true });
    return () =>
      setTimeout(() => opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
  }
</script>

<aside
  class="panel shows-{panel.kind}"
  {@attach markPage('has-panel')}
  aria-labelledby="panel-title"
  tabindex="-1"
  {@attach !isAlwaysOpen && takeFocus}
>
  {#if isAlwaysOpen}
    <h2 id="panel-title" class="unseen">{headings.do}</h2>
  {:else}
    <div class="panel-head">
      <h2 id="panel-title">{headings[panel.kind]}</h2>
      {#if roomInToolbar.current && !reader.isStepwise}
        <SwitchLearner />
      {:else if reader.isWriting}
        <!-- The panel hides the masthead, which otherwise says whose work this is. -->
        <span class="whose"><strong dir="auto">{learners.label}</strong></span>
      {/if}
      <button onclick={() => (reader.panel = null)}>{t('Close')}</button>
    </div>
  {/if}
  {#if !snapshots}
    <Alert
      problem={{
        message: message('This copy of the tutorial was made without its files.'),
        hint: message('Ask its author for one with snapshots.'),
      }}
    />
  {:else if panel.kind === 'result'}
    <StepResult
      {snapshots}
      {number}
      {step}
      hidesCode={reader.isExercising}
      chosen={chosenPage}
      onchoose={choosePage}
      onplace={(place) => reader.openPanel(number, { kind: 'source', ...place })}
    />
  {:else if panel.kind !== 'source'}
    <LearnerPanel {reader} {snapshots} {number} mode={panel.kind} {title} {loadEditor} />
  {:else}
    {#key number}
      {#await snapshots.files(number)}
        <p class="help patient" role="status">{t('Getting the files…')}</p>
      {:then files}
        <SourcePanel
          {reader}
          {snapshots}
          {number}
          {files}
          {title}
          place={panel}
          bind:chosen={chosenFile}
        />
      {:catch error}
        <Alert problem={toProblem(error)} />
      {/await}
    {/key}
  {/if}
</aside>
