<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Problem } from '../../base/errors.ts';
  import { say } from '../../messages/messages.ts';
  import CopyDetails from './CopyDetails.svelte';

  let {
    problem,
    children,
  }: { problem: Pick<Problem, 'message' | 'hint' | 'detail'>; children?: Snippet } = $props();
</script>

<!-- A plain string was not translated, so its direction may differ from the interface's. -->
<div class="alert" role="alert" dir={typeof problem.message === 'string' ? 'auto' : undefined}>
  <p><strong>{say(problem.message)}</strong></p>
  {#if problem.hint}<p>{say(problem.hint)}</p>{/if}
  {#if problem.detail?.trace}<CopyDetails trace={problem.detail.trace} />{/if}
  {@render children?.()}
</div>
