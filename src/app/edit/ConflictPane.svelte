<script lang="ts">
  import { untrack } from 'svelte';
  import type { ConflictView } from '../../engine/editor/editor-views.ts';
  import Lazy from '../ui/Lazy.svelte';
  import type { ConflictAnswer, Editing } from './editing.svelte.ts';

  let { editing }: { editing: Editing } = $props();

  type Answer = ConflictAnswer['answer'];
  let files = $state<ConflictAnswer[]>([]);

  // Half-written answers outlast a look at another step.
  void untrack(async () => {
    const { changes, answers } = editing;
    const found = answers?.changes === changes ? answers.files : await editing.session.conflicts();
    files = found.map((file) => ({ answer: '', typed: file.marked ?? '', ...file }));
    editing.answers = { changes, files };
  });

  function optionsFor({ marked, hasOurs, hasTheirs }: ConflictView): [Answer, string][] {
    const whole: [Answer, string][] = [
      ['ours', hasOurs ? 'Keep what the earlier steps have' : 'Go on without the file'],
      ['theirs', hasTheirs ? 'Take what this step has' : 'Delete the file'],
    ];
    return marked === null
      ? whole
      : [...whole, ['both', 'Keep both'], ['typed', 'Write it myself']];
  }

  function resolve(): void {
    const answers = files.map(({ answer, typed }) =>
      answer === 'typed' || answer === '' ? { text: typed } : answer,
    );
    void editing.do({ kind: 'resolve', answers });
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
      <Lazy load={() => import('./CodeEditor.svelte')}>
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
