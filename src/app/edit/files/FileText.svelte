<!--
  One file of a step, in a code editor. The editor is rebuilt only when something else changes the
  text.
-->
<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { failedToLoad, toProblem, type Problem } from '../../../base/errors.ts';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { t } from '../../../messages/messages.ts';
  import Alert from '../../ui/Alert.svelte';
  import type { CodeEditorModule, MountedEditor } from '../../ui/code-editor.ts';
  import { editorPhrases } from '../../ui/editor-phrases.ts';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, row, path: given }: { editing: Editing; row: EditorRow; path: string } = $props();

  const key = untrack(() => row.key);
  const path = untrack(() => given);
  const box = { key, field: 'file', path } as const;
  let start = $state.raw<{ module: CodeEditorModule; text: string } | null>(null);
  let isText = $state(true);
  let problem = $state.raw<Problem | null>(null);
  let editor = $state.raw<MountedEditor | null>(null);
  let shown: string | undefined;

  $effect(() => {
    void editing.changes;
    const signal = getAbortSignal();
    load(signal).catch((error) => {
      if (!signal.aborted) problem = toProblem(error);
    });
  });

  $effect(() => {
    const { opened } = editing;
    if (opened?.line && opened.path === path) editor?.goTo(opened.line);
  });

  async function load(signal: AbortSignal): Promise<void> {
    const module = await import('../../ui/code-editor.ts').catch(() =>
      Promise.reject(failedToLoad()),
    );
    const stored = await editing.session.text(key, path);
    if (signal.aborted) return;
    isText = stored !== null;
    const text = editing.typed.find(box)?.text ?? stored ?? '';
    if (text !== shown) start = { module, text };
    shown = text;
  }

  function type(text: string): void {
    editing.typed.note(box, shown ?? '', text);
    shown = text;
  }

  function mount(host: HTMLElement): (() => void) | undefined {
    if (!start) return undefined;
    const isFirst = editor === null;
    editor = start.module.mountCodeEditor(host, path, start.text, {
      onchange: type,
      onrun: () => editing.run(),
      fillsHost: editing.isLesson,
      phrases: editorPhrases(),
    });
    // On a short screen the title and prose fill the view, so scroll to the editor.
    if (isFirst && !editing.isLesson) host.scrollIntoView({ block: 'nearest' });
    return editor.destroy;
  }
</script>

{#if problem}
  <Alert {problem} />
{:else if !isText}
  <p class="help">
    {t('This file is not text, or is over 2 MB. To change it, upload one of the same name.')}
  </p>
{:else if start}
  {#key start}<div class="code-editor" {@attach (host) => untrack(() => mount(host))}></div>{/key}
{/if}
