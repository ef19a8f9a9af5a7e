<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import Alert from '../ui/Alert.svelte';
  import Choice from '../ui/Choice.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import type { Editing } from './editing.svelte.ts';

  let { editing, key: given }: { editing: Editing; key: string } = $props();

  const key = untrack(() => given);
  let paths = $state.raw<string[]>([]);
  let path = $state('');
  let discards = $state(0);
  const original = $derived.by(() => {
    // Read again after every change, and after a discard.
    void editing.changes;
    void discards;
    return path ? editing.session.text(key, path) : null;
  });

  void untrack(async () => {
    const found = await editing.session.paths(key);
    paths = found.slice(0, 2000);
    path = found[0] ?? '';
  });

  async function choose(other: string): Promise<void> {
    await editing.settled();
    // A fix that was refused stays in view.
    if (!editing.typing) path = other;
  }

  function warnOfUnappliedFix(event: BeforeUnloadEvent): void {
    if (editing.typing) event.preventDefault();
  }

  function discard(): void {
    editing.typing = null;
    discards++;
  }

  onDestroy(() => editing.settled());
</script>

<svelte:window onbeforeunload={warnOfUnappliedFix} />

<p>
  Change a file as it stands after this step. The change flows on through all the later steps, once
  you apply it or turn to something else.
</p>
<Choice label="File" options={paths} bind:value={() => path, choose} />
{#key original}
  {#await original then text}
    {#if text !== null}
      <Lazy load={() => import('./CodeEditor.svelte')}>
        {#snippet children(CodeEditor)}
          <CodeEditor
            {path}
            {text}
            onchange={(now) =>
              (editing.typing = now === text ? null : { kind: 'edit', key, path, text: now })}
          />
        {/snippet}
      </Lazy>
      <div class="actions stuck">
        <button class="primary" disabled={!editing.typing} onclick={() => editing.settled()}>
          Apply the fix
        </button>
        <button disabled={!editing.typing} onclick={discard}>Discard it</button>
      </div>
    {/if}
  {:catch error}
    <Alert problem={toProblem(error)} />
  {/await}
{/key}
