<!-- A learner's code for steps that the tutorial no longer has, or that lie outside this range. -->
<script lang="ts">
  import type { SetAside } from '../../exercise/stored-work.ts';
  import { t } from '../../messages/messages.ts';
  import WrittenFiles from '../learner/WrittenFiles.svelte';

  let { work }: { work: readonly SetAside[] } = $props();
</script>

{#if work.length > 0}
  <details class="set-aside">
    <summary>
      {t(
        'Set aside: your code for {n, plural, one {# step that is} other {# steps that are}} not here now',
        { n: work.length },
      )}
    </summary>
    <p class="help">
      {t('It goes back to its step if that returns, and Download my work takes it along.')}
    </p>
    {#each work as { key, title, version } (key.join())}
      <section class="kept-work">
        <h2>{title || t('A step that was deleted')}</h2>
        <WrittenFiles edits={version.edits} />
      </section>
    {/each}
  </details>
{/if}
