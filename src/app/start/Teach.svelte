<script lang="ts">
  import type { Starter } from '../../library/starters.ts';
  import { message, t } from '../../messages/messages.ts';
  import { classroom } from '../classroom/classroom.svelte.ts';
  import { GIVE_VIEW } from '../classroom/give-address.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import type { Task } from '../engine-client/task.svelte.ts';
  import { language } from '../language/language.svelte.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import MarkingLink from './MarkingLink.svelte';
  import Part from './Part.svelte';

  let { task, hasLessons }: { task: Task; hasLessons: boolean } = $props();

  function begin(starter: Starter): void {
    void task.run(message('Making the lesson'), async (ask) => {
      await language.loadWhole();
      const { beginningOf } = await import('../../library/starters.ts');
      const beginning = beginningOf(starter, language.tag);
      const repo = await ask((port) => engine().newLesson(beginning, port));
      router.go(hrefOf({ repo, view: 'edit' }));
    });
  }
</script>

<Part
  title={t('Teach')}
  about={t('Write a lesson, give it to your class and mark their work. Nobody needs an account.')}
>
  <div class="actions">
    <button class="primary" disabled={task.isRunning} onclick={() => begin('empty')}>
      {t('New lesson')}
    </button>
    <button disabled={task.isRunning} onclick={() => begin('python')}>
      {t('Start from Python')}
    </button>
    <button disabled={task.isRunning} onclick={() => begin('web')}>
      {t('Start from a web page')}
    </button>
    <span>
      {#if hasLessons}
        <a href={hrefOf({ view: GIVE_VIEW })} onclick={router.follow}>
          {t('Give lessons to a class')}
        </a>
      {/if}
      <MarkingLink isForLearners={classroom.isPack} />
    </span>
  </div>
</Part>

<style>
  span {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
  }
</style>
