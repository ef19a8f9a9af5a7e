<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import EmbedFooter from './EmbedFooter.svelte';

  let { task, retry }: { task: Task; retry: () => void } = $props();
</script>

<main class="embed-page">
  <h1 class="unseen">Treering</h1>
  <TaskStatus {task}>
    {#snippet remedy(problem)}
      <!-- Nobody should learn to type a token into a frame, whose address cannot be seen. -->
      {#if !problem.detail?.signInAt}<NetworkRemedy {problem} {retry} />{/if}
    {/snippet}
  </TaskStatus>
  {#if !task.isRunning}<button onclick={retry}>{t('Try again')}</button>{/if}
</main>
<EmbedFooter />
