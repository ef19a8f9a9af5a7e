<script lang="ts" generics="Loaded">
  import { untrack, type Snippet } from 'svelte';
  import Alert from './Alert.svelte';

  let {
    load,
    children,
  }: { load: () => Promise<{ default: Loaded }>; children: Snippet<[Loaded]> } = $props();
  const loading = untrack(() => load());
</script>

{#await loading then module}
  {@render children(module.default)}
{:catch}
  <div class="page">
    <Alert
      problem={{
        message: 'A part of Treering itself could not be loaded.',
        hint: 'Check your network, then reload the page.',
      }}
    />
  </div>
{/await}
