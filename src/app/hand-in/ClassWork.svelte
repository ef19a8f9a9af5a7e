<!-- Download my work, on a class's page. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import type { ToHandIn } from '../../exercise/hand-in/gather.ts';
  import type { Classroom } from '../../publish/classroom/format.ts';
  import DownloadWork from './DownloadWork.svelte';
  import { classToHandIn } from './lessons-here.ts';

  let { classroom }: { classroom: Classroom } = $props();

  async function find(): Promise<ToHandIn> {
    const { title, lessons } = await classToHandIn(classroom);
    return { title: title || t('Lessons'), lessons };
  }
</script>

<div><DownloadWork {find} /></div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-3);
    align-items: center;
    margin-top: var(--space-3);
  }
</style>
