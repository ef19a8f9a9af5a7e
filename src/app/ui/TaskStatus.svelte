<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Problem } from '../../base/errors.ts';
  import type { Progress } from '../../base/job.ts';
  import { formatSize } from '../../base/words.ts';
  import { say, t } from '../../messages/messages.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import Alert from './Alert.svelte';
  import { showIfNear } from './bring-into-sight.ts';

  let { task, remedy }: { task: Task; remedy?: Snippet<[Problem]> } = $props();

  function amount({ done, total, unit }: Progress): string {
    if (done === undefined) return '';
    if (unit === 'bytes') return formatSize(done);
    if (!total) return t('{done, number}', { done });
    return t('{percent}%', { percent: Math.floor((done / total) * 100) });
  }
</script>

{#if task.progress}
  {@const { phase, done, total } = task.progress}
  <div class="working">
    <p role="status">{t('{phase}… {amount}', { phase, amount: amount(task.progress) })}</p>
    {#if total}
      <progress aria-label={say(phase)} value={done} max={total}></progress>
    {:else}
      <progress aria-label={say(phase)}></progress>
    {/if}
    <button type="button" onclick={() => task.cancel()}>{t('Cancel')}</button>
  </div>
{:else if task.problem}
  <Alert problem={task.problem}>{@render remedy?.(task.problem)}</Alert>
{:else if task.outcome}
  <p class="success" role="status" {@attach showIfNear}>{task.outcome}</p>
{/if}

<style>
  .working {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: var(--space-1) var(--space-4);
    align-items: center;
    margin-block: var(--space-4);
  }
  .working p {
    margin: 0;
    font-variant-numeric: tabular-nums;
  }
  progress {
    grid-column: 1;
    width: 100%;
  }
  .working button {
    grid-area: 1 / 2 / 3;
  }
</style>
