<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import Alert from '../shared/Alert.svelte';
  import Choice from '../shared/Choice.svelte';
  import Lazy from '../shared/Lazy.svelte';
  import type { Editing } from './editing.svelte.ts';

  let { editing, key: given }: { editing: Editing; key: string } = $props();

  const key = untrack(() => given);
  let paths = $state.raw<string[]>([]);
  let path = $state('');
  /** Typing that is not applied yet outlasts a look at another file or step. */
  const edited = $derived(editing.unapplied.get(`${key} ${path}`));
  const original = $derived((void editing.changes, path ? editing.session.text(key, path) : null));

  void untrack(() => editing.session.paths(key)).then(
    (found) => ([paths, path] = [found.slice(0, 2000), found[0] ?? '']),
  );

  function keep(text: string | undefined): void {
    if (text === undefined) editing.unapplied.delete(`${key} ${path}`);
    else editing.unapplied.set(`${key} ${path}`, text);
  }

  async function apply(text: string): Promise<void> {
    const name = `${key} ${path}`;
    await editing.do({ kind: 'edit', key, path, text });
    if (!editing.task.problem) editing.unapplied.delete(name);
  }
</script>

<p>Change a file as it stands after this step. The change flows on through all the later steps.</p>
<Choice label="File" options={paths} bind:value={path} />
{#key original}
  {#await original then text}
    {#if text !== null}
      <Lazy load={() => import('./CodeEditor.svelte')}>
        {#snippet children(CodeEditor)}<CodeEditor
            {path}
            text={untrack(() => edited) ?? text}
            onchange={(now: string) => keep(now === text ? undefined : now)}
          />{/snippet}
      </Lazy>
      <div class="actions stuck">
        <button
          class="primary"
          disabled={edited === undefined || editing.task.isRunning}
          onclick={() => apply(edited ?? text)}
        >
          Apply the fix
        </button>
      </div>
    {/if}
  {:catch error}
    <Alert problem={toProblem(error)} />
  {/await}
{/key}
