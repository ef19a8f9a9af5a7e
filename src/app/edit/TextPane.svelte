<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import type { RenderedStep } from '../../render/tutorial.ts';
  import SummaryEditor from '../history/SummaryEditor.svelte';
  import Rendered from '../reader/Rendered.svelte';
  import Alert from '../ui/Alert.svelte';
  import Field from '../ui/Field.svelte';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import type { Editing } from './editing.svelte.ts';

  interface Props {
    editing: Editing;
    session: OpenRepository['session'];
    key: string;
    onretag: () => void;
  }
  let { editing, session, key: given, onretag }: Props = $props();

  const PAUSE_MS = 250;
  // Kept, because text that is still waiting is sent after another step has been chosen.
  const key = untrack(() => given);
  let words = $state<{ title: string; prose: string; summaryTag?: string } | null>(null);
  let preview = $state.raw<RenderedStep | Problem | null>(null);
  let waiting: ReturnType<typeof setTimeout> | undefined;
  const { intro, changes } = $derived(
    preview && 'intro' in preview ? preview : { intro: '', changes: '' },
  );

  $effect(() => {
    void editing.changes;
    void editing.settled().then(async () => {
      if (!editing.row(key)) return;
      const stored = await editing.session.words(key);
      if (waiting === undefined) words = stored;
    });
  });

  $effect(() => {
    void editing.state;
    void editing.session
      .preview(key)
      .catch(toProblem)
      .then((rendered) => (preview = rendered));
  });

  function send(): void {
    if (waiting === undefined || !words) return;
    clearTimeout(waiting);
    waiting = undefined;
    void editing.do({ kind: 'reword', key, title: words.title, prose: words.prose });
  }

  function typed(): void {
    clearTimeout(waiting);
    waiting = setTimeout(send, PAUSE_MS);
  }

  async function retagged(tag: string, message: string): Promise<void> {
    onretag();
    await editing.do({ kind: 'retagged', tag, message });
  }

  onDestroy(send);
</script>

<svelte:window onpagehide={send} />

{#if words?.summaryTag}
  {@const tag = words.summaryTag}
  <SummaryEditor {session} {tag} onsave={(message) => retagged(tag, message)} />
{:else if words}
  <Field label="Title" spellcheck="true" bind:value={words.title} oninput={typed} onblur={send} />
  <div class="field">
    <label for="prose">Prose</label>
    <textarea
      id="prose"
      rows="6"
      placeholder="Why this step? Markdown works here."
      bind:value={words.prose}
      oninput={typed}
      onblur={send}></textarea>
  </div>
{/if}

{#if preview && 'code' in preview}
  <Alert problem={preview} />
{:else if preview}
  <section class="draft-preview step" aria-label="Preview">
    <Rendered class="intro" html={intro} source={editing.listings} number={key} />
    <Rendered class="changes" html={changes} source={editing.listings} number={key} />
  </section>
{/if}
