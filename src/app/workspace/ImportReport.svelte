<script lang="ts" module>
  /** Of the latest import. It is shown until it is dismissed, or the page is left. */
  export const lastImport = $state({ repo: '', report: '' });
</script>

<script lang="ts">
  import { router } from '../routing/router.svelte.ts';
</script>

{#if lastImport.report && lastImport.repo === router.address.repo}
  <p class="notice">
    <span role="status">{lastImport.report}</span>
    <button class="link" onclick={() => (lastImport.report = '')}>Dismiss</button>
  </p>
{/if}
