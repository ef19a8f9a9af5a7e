<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import { editableText } from '../../diff/save-text.ts';
  import { isBinaryEdit } from '../../exercise/binary-edit.ts';
  import { fileAt, isEditable, LARGEST_EDITED } from '../../exercise/exercise.ts';
  import { t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import Alert from '../ui/Alert.svelte';
  import type { CodeEditorModule, LoadEditor, MountedEditor } from '../ui/code-editor.ts';
  import { editorPhrases } from '../ui/editor-phrases.ts';
  import { TOO_LONG } from './too-long.ts';
  import BinaryFile from './BinaryFile.svelte';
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

  let isRefused = $state(false);
  let editor = $state.raw<MountedEditor | null>(null);

  async function load(): Promise<{ module: CodeEditorModule; content: string | Uint8Array }> {
    const { files, edits } = copy;
    // What a learner wrote can always be edited again.
    const written = Object.hasOwn(edits, path) ? edits[path] : undefined;
    if (written !== undefined && !isBinaryEdit(written))
      return { module: await loadEditor(), content: written };
    const file = fileAt(files, path);
    const read = file ? await files.read(file) : { bytes: new Uint8Array(), encoding: 'UTF-8' };
    const isText = written === undefined && isEditable(read);
    return { module: await loadEditor(), content: isText ? editableText(read) : read.bytes };
  }
  const loading = untrack(load);

  function mount(
    host: HTMLElement,
    { mountCodeEditor }: CodeEditorModule,
    text: string,
  ): () => void {
    const own = path;
    const mounted = mountCodeEditor(host, own, text, {
      onchange(now) {
        isRefused = false;
        copy.type(own, now);
      },
      limit: { most: LARGEST_EDITED, onrefused: () => (isRefused = true) },
      onrun,
      fillsHost: true,
      phrases: editorPhrases(),
    });
    editor = mounted;
    return mounted.destroy;
  }

  $effect(() => {
    if (Object.hasOwn(copy.edits, path)) editor?.follow(copy.edits[path] ?? '');
  });

  $effect(() => {
    if (place.line && place.path === path) editor?.goTo(place.line);
  });
</script>

{#await loading}
  <p class="help patient" role="status">{t('Getting the editor ready…')}</p>
{:then { module, content }}
  {#if typeof content !== 'string'}
    <BinaryFile {path} bytes={content} />
  {:else}
    {#if isRefused}<Alert problem={TOO_LONG} />{/if}
    <div class="code-editor" {@attach (host) => untrack(() => mount(host, module, content))}></div>
    <p class="help keys">{t('Ctrl+Enter runs it. To leave the editor, press Esc and then Tab.')}</p>
  {/if}
{:catch error}
  <Alert problem={toProblem(error)} />
{/await}
