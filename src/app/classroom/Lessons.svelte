<script lang="ts">
  import { say, t } from '../../messages/messages.ts';
  import type { Classroom } from '../../publish/classroom/format.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import ShareDialog from './ShareDialog.svelte';

  let { classroom }: { classroom: Classroom } = $props();
  let shared = $state('');
</script>

<section class="card" aria-labelledby="lessons-title">
  <h2 id="lessons-title">{classroom.title || t('Lessons')}</h2>
  <ul class="rows">
    {#each classroom.lessons as { title, size, sizeMessage, address }, index (index)}
      <li>
        <div>
          <a id="lesson-{index}" href={hrefOf(address)} onclick={router.follow}>{title}</a>
          <p class="help">{say(sizeMessage ?? size)}</p>
        </div>
        <button
          class="quiet"
          aria-describedby="lesson-{index}"
          onclick={() => (shared = hrefOf(address))}
        >
          {t('Share')}
        </button>
      </li>
    {/each}
  </ul>
</section>

{#if shared}<ShareDialog href={shared} onclose={() => (shared = '')} />{/if}

<style>
  a {
    font: 600 1.25rem var(--serif);
  }
</style>
