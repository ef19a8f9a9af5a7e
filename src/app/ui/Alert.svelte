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

<div class="alert" role="alert">
  <p><strong>{say(problem.message)}</strong></p>
  {#if problem.hint}<p>{say(problem.hint)}</p>{/if}
  {#if problem.detail?.trace}<CopyDetails trace={problem.detail.trace} />{/if}
  {@render children?.()}
</div>
