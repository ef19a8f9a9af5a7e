<!-- A file that no editor can open. A picture is shown. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { imageUrl } from '../../render/images.ts';

  let { path, bytes }: { path: string; bytes: Uint8Array } = $props();
  const url = $derived(imageUrl(path, bytes));
</script>

{#if url}
  <img class="own-picture" src={url} alt={path} />
{:else}
  <p class="help">{t('{path} is not text, or is too large to edit here.', { path })}</p>
{/if}
