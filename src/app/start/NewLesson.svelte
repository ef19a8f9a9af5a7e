<script lang="ts">
  import type { Starter } from '../../library/starters.ts';
  import { message, t } from '../../messages/messages.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';

  let { task }: { task: Task } = $props();

  function begin(starter: Starter): void {
    void task.run(message('Making the lesson'), async (ask) => {
      const repo = await ask((port) => engine().newLesson(starter, port));
      router.go(hrefOf({ repo, view: 'edit' }));
    });
  }
</script>

<section class="card" aria-labelledby="write-title">
  <h2 id="write-title">{t('Write your own')}</h2>
  <p>{t('Build a lesson step by step, right here. It needs no git and no account.')}</p>
  <div class="actions">
    <button disabled={task.isRunning} onclick={() => begin('empty')}>{t('New lesson')}</button>
    <button disabled={task.isRunning} onclick={() => begin('web')}>
      {t('Start from a web page')}
    </button>
    <button disabled={task.isRunning} onclick={() => begin('python')}>
      {t('Start from Python')}
    </button>
  </div>
</section>

<style>
  h2,
  p {
    margin: 0;
  }
  .actions {
    margin-block: var(--space-3) 0;
  }
</style>
