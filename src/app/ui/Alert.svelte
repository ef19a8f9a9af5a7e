<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Problem } from '../../base/errors.ts';

  let { problem, children }: { problem: Pick<Problem, 'message' | 'hint'>; children?: Snippet } =
    $props();
</script>

<div class="alert" role="alert">
  <p><strong>{problem.message}</strong></p>
  <p>{problem.hint}</p>
  {@render children?.()}
</div>
