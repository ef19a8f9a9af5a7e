<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { extension } from '../../base/paths.ts';
  import { LARGEST_EDITED } from '../../exercise/exercise.ts';
  import { t } from '../../messages/messages.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import type { RunEvent } from '../../run/protocol.ts';
  import { TOO_LONG } from '../learner/too-long.ts';
  import { keepFocusOutOf } from '../result/keep-focus.ts';
  import { ResultRun } from '../result/result-run.svelte.ts';
  import RunView from '../result/RunView.svelte';
  import Alert from '../ui/Alert.svelte';
  import type { CodeEditorModule, LoadEditor, MountedEditor } from '../ui/code-editor.ts';
  import { editorPhrases } from '../ui/editor-phrases.ts';
  import { saveFile } from '../ui/save-file.ts';
  import type { BlockRun, LessonBlocks } from './lesson-blocks.svelte.ts';

  interface Props {
    blocks: LessonBlocks;
    index: number;
    snapshots: Snapshots;
    loadEditor: LoadEditor;
    wasAskedFor: boolean;
    onclose: () => void;
  }
  let { blocks, index, snapshots, loadEditor, wasAskedFor, onclose }: Props = $props();

  const name = $derived(blocks.nameOf(index));
  const hasResult = $derived(blocks.results.includes(index));
  const loading = untrack(() => loadEditor());
  const run = untrack(() => new ResultRun(snapshots));
  let editor = $state.raw<MountedEditor | null>(null);
  let prepared = $state.raw<BlockRun | null>(null);
  let problem = $state.raw<Problem | null>(null);
  let isRefused = $state(false);
  /** What Reset took away, until something else is typed. */
  let undone = $state<string | null>(null);
  /** The command for a block that cannot run here. */
  let atHome = $state('');

  /** Result would send the learner to Source for the program, which is not there. */
  function takeCommand(event: RunEvent): RunEvent {
    if (event.kind !== 'cannot-run') return event;
    atHome = event.atHome ?? '';
    return { ...event, atHome: undefined };
  }

  async function start(): Promise<void> {
    problem = null;
    atHome = '';
    try {
      prepared = await blocks.prepare(index, (await loading).readStatements);
    } catch (error) {
      problem = toProblem(error);
      return;
    }
    const { start: plan, reteller } = prepared;
    const retell = (): ((event: RunEvent) => RunEvent[]) => {
      const tell = reteller();
      return (event) => tell(takeCommand(event));
    };
    // The frame comes with the RunView.
    await tick();
    await run.start({ ...plan, retell });
  }

  function mount(host: HTMLElement, { mountCodeEditor }: CodeEditorModule): () => void {
    editor = mountCodeEditor(host, name, blocks.codeOf(index), {
      onchange(text) {
        isRefused = false;
        undone = null;
        blocks.type(index, text);
      },
      limit: { most: LARGEST_EDITED, onrefused: () => (isRefused = true) },
      onrun: start,
      phrases: editorPhrases(),
    });
    if (wasAskedFor) {
      editor.goTo(1);
      void start();
    }
    return editor.destroy;
  }

  async function stepThrough(): Promise<void> {
    prepared = await blocks.prepare(index, (await loading).readStatements);
    run.stepThrough(prepared.start);
  }

  function resetOrUndo(): void {
    const text = undone;
    undone = text === null ? blocks.codeOf(index) : null;
    if (text === null) blocks.reset(index);
    else blocks.type(index, text);
  }

  function download(): void {
    saveFile(new Blob([prepared?.text ?? '']), name.replace(/\..*/, ''), extension(name));
  }

  $effect(() => editor?.follow(blocks.codeOf(index)));

  $effect(() => {
    const { path, line = 1 } = blocks.place;
    if (path === name) editor?.goTo(line);
  });

  $effect(() => {
    if (!hasResult) untrack(() => run.reset());
  });
</script>

<div class="block-editor" role="group" aria-label={name}>
  {#await loading}
    <p class="help patient" role="status">{t('Getting the editor ready…')}</p>
  {:then module}
    <div class="code-editor" {@attach (host) => untrack(() => mount(host, module))}></div>
  {:catch error}
    <Alert problem={toProblem(error)} />
  {/await}
  <div class="block-buttons">
    <button class="primary" disabled={!editor} onclick={start}>{t('Run')}</button>
    <button disabled={!run.isRunning} onclick={() => run.stop()}>{t('Stop')}</button>
    {#if run.canStepThrough}
      <button onclick={stepThrough}>{t('Step through')}</button>
    {/if}
    <button disabled={undone === null && !blocks.isChanged(index)} onclick={resetOrUndo}>
      {undone === null ? t('Reset') : t('Undo')}
    </button>
    <button class="quiet" onclick={onclose}>{t('Close')}</button>
  </div>
  <p class="help keys">{t('Ctrl+Enter runs it. To leave the editor, press Esc and then Tab.')}</p>
  {#if isRefused}<Alert problem={TOO_LONG} />{/if}
  {#if blocks.copy.problem}<Alert problem={blocks.copy.problem} />{/if}
  {#if problem}<Alert {problem} />{/if}
  {#if hasResult}
    {#if prepared?.needs}
      <p class="help">
        {t(
          'What it needs from {n, plural, one {# block} other {# blocks}} above runs first, without printing.',
          { n: prepared.needs },
        )}
      </p>
    {/if}
    <div {@attach keepFocusOutOf}><RunView {run} onplace={(place) => blocks.goTo(place)} /></div>
    {#if atHome}
      <div class="obstacle">
        <p>{t('To run it at home, download the code, and type this in its folder:')}</p>
        <pre>{atHome}</pre>
        <button onclick={download}>{t('Download this code')}</button>
      </div>
    {/if}
  {/if}
</div>
