<script lang="ts">
  import { isOnlyOnDevice } from '../../library/repo-address.ts';
  import { say, t } from '../../messages/messages.ts';
  import type { Classroom } from '../../publish/classroom/format.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import Lazy from '../ui/Lazy.svelte';
  import LessonProgress from './LessonProgress.svelte';

  let { classroom }: { classroom: Classroom } = $props();
  const id = $props.id();
  let shared = $state('');
</script>

<section class="card" aria-labelledby={id}>
  <h2 {id}><bdi>{classroom.title || t('Lessons')}</bdi></h2>
  <ul class="rows">
    {#each classroom.lessons as lesson, index (index)}
      {@const { title, size, sizeMessage, address } = lesson}
      <li>
        <div>
          <a id="{id}-{index}" dir="auto" href={hrefOf(address)} onclick={router.follow}>{title}</a>
          <p class="help">{say(sizeMessage ?? size)}</p>
          {#if lesson.steps && learners.isConfirmed}<LessonProgress
              {lesson}
              titleId="{id}-{index}"
            />{/if}
        </div>
        {#if !isOnlyOnDevice(address.repo)}
          <button
            class="quiet"
            aria-describedby="{id}-{index}"
            onclick={() => (shared = hrefOf(address))}
          >
            {t('Share')}
          </button>
        {/if}
      </li>
    {/each}
  </ul>
  {#if learners.isConfirmed && learners.hasWork}
    {#key learners.id}
      <Lazy load={() => import('../hand-in/ClassWork.svelte')}>
        {#snippet children(ClassWork)}<ClassWork {classroom} />{/snippet}
      </Lazy>
    {/key}
  {/if}
</section>

{#if shared}
  <Lazy load={() => import('./ShareDialog.svelte')}>
    {#snippet children(ShareDialog)}
      <ShareDialog from="pack" href={shared} onclose={() => (shared = '')} />
    {/snippet}
  </Lazy>
{/if}

<style>
  a {
    font: 600 1.25rem var(--serif);
  }
</style>
