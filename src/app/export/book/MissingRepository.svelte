<script lang="ts">
  import type { RepositoryInfo } from '../../../engine/repository-session.ts';
  import { engine, surroundings } from '../../engine-client/engine-client.ts';
  import { Task, type Ask } from '../../engine-client/task.svelte.ts';
  import NetworkRemedy from '../../sign-in/NetworkRemedy.svelte';
  import Field from '../../ui/Field.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import FileButtons from './FileButtons.svelte';

  let { name, onadd }: { name: string; onadd: (info: RepositoryInfo) => void } = $props();
  const adding = new Task();
  let address = $state('');

  $effect(() => () => adding.reset());

  /** `find` gives what the start page would put in the address bar. */
  function add(find: (ask: Ask) => Promise<string>): void {
    void adding.run(`Getting ${name}`, async (ask) => {
      const repo = await find(ask);
      const session = await ask((port) =>
        engine().open({ repo, to: '', from: '' }, surroundings(), port),
      );
      onadd(await session.info());
    });
  }

  function addByAddress(event?: Event): void {
    event?.preventDefault();
    add(async () => address.trim());
  }
</script>

<form onsubmit={addByAddress}>
  <Field label="Address of {name}" bind:value={address} placeholder="https://…/{name}.git" />
  <div class="actions">
    <button disabled={adding.isRunning || !address.trim()}>Get {name}</button>
    <FileButtons
      labels={{ folder: `Choose ${name}’s folder`, file: `Choose ${name}’s bundle or zip` }}
      disabled={adding.isRunning}
      onchoose={(files) => add((ask) => ask((port) => engine().importHistory(files, port)))}
    />
  </div>
</form>
<TaskStatus task={adding}>
  {#snippet remedy(problem)}<NetworkRemedy {problem} retry={addByAddress} />{/snippet}
</TaskStatus>
