<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../messages/messages.ts';
  import { wholeTutorial } from './embed-address.ts';

  let { hash = '', children }: { hash?: string; children?: Snippet } = $props();
</script>

<footer class="embed-footer">
  {@render children?.()}
  <a href={wholeTutorial(hash)} target="_blank" rel="noopener">{t('Open the whole tutorial')}</a>
</footer>
