<script lang="ts">
  import { t } from '../../../messages/messages.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import CopyContents from '../../export/CopyContents.svelte';
  import { saveCopy } from '../../offline/save-copy.ts';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { BarProps } from './bar-props.ts';

  let { editing, info, range }: Omit<BarProps, 'refresh'> = $props();

  const copying = new Task();

  async function downloadCopy(): Promise<void> {
    await editing.settled();
    const { to, from } = range;
    await saveCopy(copying, info.id, { to, from, isDraft: true }, info.title);
  }
</script>

<button class="link" disabled={copying.isRunning} onclick={downloadCopy}>
  {t('Download a copy')}
</button>
{#if editing.hasGitTools}<CopyContents
    id={info.id}
    work={{ to: range.to, from: range.from, isDraft: true }}
  />{/if}
{#if copying.isRunning || copying.outcome || copying.problem}
  <div class="copying"><TaskStatus task={copying} /></div>
{/if}

<style>
  .copying {
    flex-basis: 100%;
    order: 1;
  }
</style>
