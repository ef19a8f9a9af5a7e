<script lang="ts">
  import { untrack } from 'svelte';
  import { count, formatSize } from '../../base/words.ts';
  import { listRecords } from '../../library/records.ts';
  import type { LessonChoice } from '../../publish/classroom/write-pack.ts';
  import { engine, surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { lastPlace } from '../routing/places.ts';
  import Field from '../ui/Field.svelte';
  import { saveFile } from '../ui/save-file.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';

  /** `current` is the open tutorial, which comes first and is chosen already. */
  let { current }: { current?: LessonChoice } = $props();

  const packing = new Task();
  let stored = $state.raw<LessonChoice[]>([]);
  let chosenIds = $state(untrack(() => (current ? [current.id] : [])));
  let name = $state('');
  const lessons = $derived(
    current ? [current, ...stored.filter(({ id }) => id !== current.id)] : stored,
  );

  void listRecords().then(
    (records) => {
      stored = records
        .filter(({ size }) => size > 0)
        .map((record) => ({ id: record.id, ...lastPlace(record) }));
    },
    () => {},
  );

  function download(): void {
    const chosen = lessons.filter(({ id }) => chosenIds.includes(id));
    void packing.run('Packing the lessons', async (ask) => {
      const zip = await ask((port) =>
        engine().classroomPack(name.trim(), chosen, surroundings().appUrl, port),
      );
      const file = saveFile(zip, name.trim() || 'classroom', 'zip');
      return `Saved ${file} (${count(chosen.length, 'lesson')}, ${formatSize(zip.size)}). Unzip it onto a web server, and give the class its address.`;
    });
  }
</script>

<p>
  This app and your lessons in one zip, for any web server. Pupils need no account, no git and no
  proxy.
</p>
<p class="help">
  After one visit it works with no network, if the server uses https or is localhost. Browsers allow
  offline apps nowhere else. Over plain http, pupils can still read and export while they are
  connected.
</p>
<fieldset class="choices">
  <legend>Lessons</legend>
  {#each lessons as { id, title, address } (id)}
    <label class="choice">
      <input type="checkbox" value={id} bind:group={chosenIds} />
      <span>
        {title}
        {#if address.to}<code>{address.to.slice(0, 30)}</code>{/if}
      </span>
    </label>
  {/each}
  <p class="help">Each goes in as you last read it, with no branch that it is not read from.</p>
</fieldset>
<Field label="Name of the class" bind:value={name} placeholder="Lessons" />
<div class="actions">
  <button
    class={{ primary: !current }}
    disabled={chosenIds.length === 0 || packing.isRunning}
    onclick={download}
  >
    Download classroom pack
  </button>
</div>
<TaskStatus task={packing} />

<style>
  .choice {
    display: flex;
    font-weight: 400;
  }
</style>
