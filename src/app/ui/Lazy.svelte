<script lang="ts" generics="Loaded">
  import { untrack, type Snippet } from 'svelte';
  import { failedToLoad } from '../../base/errors.ts';
  import { language } from '../language/language.svelte.ts';
  import Alert from './Alert.svelte';

  let {
    load,
    children,
  }: { load: () => Promise<{ default: Loaded }>; children: Snippet<[Loaded]> } = $props();
  const loading = untrack(() => Promise.all([load(), language.loadWhole()]));
</script>

{#await loading then [module]}
  {@render children(module.default)}
{:catch}
  <div class="page">
    <Alert problem={failedToLoad()} />
  </div>
{/await}
