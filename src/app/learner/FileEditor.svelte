<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import { editableText } from '../../diff/save-text.ts';
  import { fileAt, isEditable } from '../../exercise/exercise.ts';
  import { t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import Alert from '../ui/Alert.svelte';
  import type { CodeEditorModule, LoadEditor, MountedEditor } from '../ui/code-editor.ts';
  import type { LearnerCopy } from './learner-copy.svelte.ts';

  interface Props {
    copy: LearnerCopy;
    path: string;
    /** A new object moves the cursor to its line. */
    place: Place;
    loadEditor: LoadEditor;
    onrun: () => void;
  }
  let { copy, path, place, loadEditor, onrun }: Props = $props();

  let editor = $state.raw<MountedEditor | null>(null);

  async function load(): Promise<{ module: CodeEditorModule; text: string | null }> {
    const { files } = copy;
    const file = fileAt(files, path);
    const content = file ? await files.read(file) : { bytes: new Uint8Array(), encoding: 'UTF-8' };
    return { module: await loadEditor(), text: isEditable(content) ? editableText(content) : null };
  }
  const loading = untrack(load);

  function mount(
    host: HTMLElement,
    { mountCodeEditor }: CodeEditorModule,
    text: string,
  ): () => void {
    const own = path;
    const mounted = mountCodeEditor(host, own, text, {
      onchange: (now) => copy.type(own, now),
      onrun,
      fillsHost: true,
    });
    editor = mounted;
    return mounted.destroy;
  }

  $effect(() => {
    if (place.line && place.path === path) editor?.goTo(place.line);
  });
</script>

{#await loading}
  <p class="help patient" role="status">{t('Getting the editor ready…')}</p>
{:then { module, text }}
  {#if text === null}
    <p class="help">{t('{path} is not text, or is too large to edit here.', { path })}</p>
  {:else}
    <div class="code-editor" {@attach (host) => untrack(() => mount(host, module, text))}></div>
    <p class="help keys">{t('Ctrl+Enter runs it. To leave the editor, press Esc and then Tab.')}</p>
  {/if}
{:catch error}
  <Alert problem={toProblem(error)} />
{/await}
