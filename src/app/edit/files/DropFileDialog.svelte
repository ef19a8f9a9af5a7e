<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { message, t } from '../../../messages/messages.ts';
  import { runJob } from '../../engine-client/engine-client.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import Choice from '../../ui/Choice.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, onclose }: { editing: Editing; onclose: () => void } = $props();

  const MOST_LISTED = 3000;
  const loading = new Task();
  let paths = $state.raw<string[]>([]);
  let path = $state('');

  const depthOf = (each: string): number => each.slice(0, -1).split('/').length;

  untrack(() =>
    loading.run(message('Finding the files'), async (ask) => {
      await editing.settled();
      const all = await ask((port) => editing.session.changedPaths(port));
      // If there are too many, keep the shallowest paths. A deep file can still be dropped with its
      // folder.
      paths = all
        .sort((a, b) => depthOf(a) - depthOf(b))
        .slice(0, MOST_LISTED)
        .sort();
    }),
  );
  onDestroy(() => loading.reset());

  function stepsChanging(chosen: string): Promise<string[]> {
    return runJob((port) => editing.session.search(chosen, port), new AbortController().signal);
  }

  function drop(): void {
    void editing.do({ kind: 'drop-file', path });
    onclose();
  }
</script>

<Dialog title={t('Drop a file everywhere')} {onclose}>
  <p>
    {t(
      'No step will add or change it. Use this for what does not belong in a lesson, such as a built file or an editor’s settings.',
    )}
  </p>
  <TaskStatus task={loading} />
  <Choice label={t('File or folder')} options={paths} none={t('Choose one')} bind:value={path} />
  {#if path}
    {#await stepsChanging(path) then keys}
      <p role="status">
        {t('It is changed in {n, plural, one {# step} other {# steps}}.', { n: keys.length })}
      </p>
    {/await}
  {/if}
  <div class="actions">
    <button class="primary" disabled={!path} onclick={drop}>{t('Drop it')}</button>
    <button onclick={onclose}>{t('Close')}</button>
  </div>
</Dialog>
