<script lang="ts">
  import { toProblem } from '../../../base/errors.ts';
  import type { BuiltSite } from '../../../publish/repository-site/source.ts';
  import Alert from '../../ui/Alert.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import ZipPreview from '../ZipPreview.svelte';
  import { isWebSite, startOfEntry } from './built-site.ts';

  let { site, onclose }: { site: BuiltSite; onclose: () => void } = $props();
</script>

{#if isWebSite(site)}
  <ZipPreview zip={site.zip} entry={site.entry} {onclose} />
{:else}
  <Dialog title="Preview" isWide {onclose}>
    {#await startOfEntry(site) then text}
      <textarea class="code" aria-label={site.entry} rows="20" readonly value={text}></textarea>
    {:catch error}
      <Alert problem={toProblem(error)} />
    {/await}
    <div class="actions"><button onclick={onclose}>Close</button></div>
  </Dialog>
{/if}
