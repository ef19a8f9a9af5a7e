<!-- What became of each file that was added. -->
<script lang="ts">
  import type { Receipt } from '../../exercise/marking/receive.ts';
  import { say, t } from '../../messages/messages.ts';

  let { receipt }: { receipt: Receipt } = $props();
  const { added, older, broken, others } = $derived(receipt);
</script>

{#snippet passedOver(summary: string, paths: string[])}
  <details open={added === 0}>
    <summary>{summary}</summary>
    <ul class="file-names">
      {#each paths as path, at (at)}<li><bdi>{path}</bdi></li>{/each}
    </ul>
  </details>
{/snippet}

<div class="receipt">
  <p role="status">
    {t('{n, plural, =0 {No hand-in was added.} one {Added # hand-in.} other {Added # hand-ins.}}', {
      n: added,
    })}
  </p>
  {#if older.length > 0}
    {@render passedOver(
      t('{n, plural, one {# file is} other {# files are}} older than a hand-in that is here.', {
        n: older.length,
      }),
      older,
    )}
  {/if}
  {#if others.length > 0}
    {@render passedOver(
      t('{n, plural, one {# file is not a hand-in.} other {# files are not hand-ins.}}', {
        n: others.length,
      }),
      others,
    )}
  {/if}
</div>
{#if broken.length > 0}
  <div class="alert" role="alert">
    <p>
      <strong>
        {t('{n, plural, one {# file} other {# files}} could not be read.', { n: broken.length })}
      </strong>
    </p>
    <ul class="file-names">
      {#each broken as { path, problem }, at (at)}
        <li><bdi>{path}</bdi>: {say(problem.message)} {say(problem.hint)}</li>
      {/each}
    </ul>
  </div>
{/if}
