<script lang="ts">
  import { untrack } from 'svelte';
  import Lazy from '../../ui/Lazy.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import { optionsFor, resolutionOf, unanswered, type ConflictAnswer } from './conflict-answers.ts';

  let { editing }: { editing: Editing } = $props();

  let files = $state<ConflictAnswer[]>([]);

  // Half-written answers outlast a look at another step.
  void untrack(async () => {
    const { changes, answers } = editing;
    if (answers?.changes === changes) files = answers.files;
    else files = (await editing.mending.conflicts()).map(unanswered);
    editing.answers = { changes, files };
  });

  function resolve(): void {
    void editing.do({ kind: 'resolve', answers: files.map(resolutionOf) });
  }
</script>

<div class="alert" role="alert">
  <p><strong>This step no longer fits the steps before it.</strong></p>
  <p>Nothing is lost. Say what each file should have, or undo.</p>
</div>
{#each files as file, index (index)}
  <fieldset class="conflict-file">
    <legend><code>{file.path}</code>: {file.reason}</legend>
    {#each file.stretches.slice(0, 20) as { ours, theirs }, at (at)}
      <div class="fields">
        <div>
          <p class="help">The earlier steps have</p>
          <pre class="command">{ours.slice(0, 5000) || '(nothing)'}</pre>
        </div>
        <div>
          <p class="help">This step has</p>
          <pre class="command">{theirs.slice(0, 5000) || '(nothing)'}</pre>
        </div>
      </div>
    {/each}
    {#each optionsFor(file) as [value, label] (value)}
      <label class="choice">
        <input type="radio" {value} name="conflict-{index}" bind:group={file.answer} />
        {label}
      </label>
    {/each}
    {#if file.answer === 'typed'}
      <Lazy load={() => import('../CodeEditor.svelte')}>
        {#snippet children(CodeEditor)}<CodeEditor
            path={file.path}
            text={untrack(() => file.typed)}
            onchange={(text: string) => (file.typed = text)}
          />{/snippet}
      </Lazy>
    {/if}
  </fieldset>
{/each}
<div class="actions">
  <button
    class="primary"
    disabled={files.length === 0 || files.some(({ answer }) => !answer)}
    onclick={resolve}
  >
    Resolve
  </button>
  {#if editing.state.undo[0]}<button onclick={() => editing.do({ kind: 'travel', by: -1 })}>
      Undo: {editing.state.undo[0]}
    </button>{/if}
</div>
