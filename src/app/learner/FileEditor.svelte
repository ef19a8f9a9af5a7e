<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import { editableText } from '../../diff/save-text.ts';
  import { fileAt, isEditable, LARGEST_EDITED } from '../../exercise/exercise.ts';
  import { message, t } from '../../messages/messages.ts';
  import type { Place } from '../../run/protocol.ts';
  import Alert from '../ui/Alert.svelte';
  import type { CodeEditorModule, LoadEditor, MountedEditor } from '../ui/code-editor.ts';
  import { editorPhrases } from '../ui/editor-phrases.ts';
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

  const TOO_LONG = {
    message: message('That would make this file too long to edit, so it was not put in.'),
    hint: message('A file may have {most, number} characters.', { most: LARGEST_EDITED }),
  };
  let isRefused = $state(false);
  let editor = $state.raw<MountedEditor | null>(null);

  async function load(): Promise<{ module: CodeEditorModule; text: string | null }> {
    const { files, edits } = copy;
    // What a learner wrote can always be edited again.
    if (Object.hasOwn(edits, path)) return { module: await loadEditor(), text: edits[path] ?? '' };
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
{:then { module, text }}
  {#if text === null}
    <p class="help">{t('{path} is not text, or is too large to edit here.', { path })}</p>
  {:else}
    {#if isRefused}<Alert problem={TOO_LONG} />{/if}
    <div class="code-editor" {@attach (host) => untrack(() => mount(host, module, text))}></div>
    <p class="help keys">{t('Ctrl+Enter runs it. To leave the editor, press Esc and then Tab.')}</p>
  {/if}
{:catch error}
  <Alert problem={toProblem(error)} />
{/await}
