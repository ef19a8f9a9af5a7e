<script lang="ts" module>
  /** Text that is typed and not saved yet, by the text that it started from. */
  const unsaved: Record<string, string> = {};
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { Task } from '../engine-client/task.svelte.ts';
  import { identity } from '../settings/settings.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';

  interface Props {
    session: OpenRepository['session'];
    tag: string;
    onsave: (message: string) => Promise<void>;
  }
  let { session, tag, onsave }: Props = $props();

  const id = $props.id();
  const task = new Task();
  let texts = $state.raw<{ message: string; time: number }[]>([]);
  const origin = $derived(`${tag} ${texts[0]?.message}`);
  let text = $derived(unsaved[origin] ?? texts[0]?.message ?? '');

  async function load(): Promise<void> {
    const branches = await session.branches();
    texts = await branches.tagHistory(tag);
  }
  untrack(() => task.run('Reading the tag', load));

  function keepTyped(typed: string): void {
    text = typed;
    unsaved[origin] = typed;
  }

  function save(): void {
    void task.run('Writing the tag', async () => {
      await (await session.branches()).retag(tag, text, identity());
      await load();
      await onsave(text);
      return `Wrote a new ${tag} on top of the old one. No commit changed.`;
    });
  }
</script>

<div class="field">
  <label for={id}>Text of {tag}</label>
  <textarea {id} rows="8" bind:value={() => text, keepTyped} disabled={task.isRunning}></textarea>
  <p class="help">
    Its first line is the title. The text is kept in a tag, so changing it changes no commit.
  </p>
</div>
<button
  disabled={task.isRunning || !text.trim() || text.trim() === texts[0]?.message}
  onclick={save}
>
  Save to the tag
</button>
<TaskStatus {task} />
{#if texts.length > 1}
  <details>
    <summary>Earlier texts</summary>
    {#each texts.slice(1) as { message, time }, index (index)}
      <p class="help">{new Date(time * 1000).toLocaleString()}</p>
      <pre class="command">{message}</pre>
    {/each}
  </details>
{/if}
