<script lang="ts">
  import { toProblem } from '../../../base/errors.ts';
  import { folderOfZip } from '../../../library/import/given-files.ts';
  import type { BuiltSite } from '../../../publish/repository-site/source.ts';
  import Alert from '../../ui/Alert.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import ZipPreview from '../ZipPreview.svelte';

  let { site, onclose }: { site: BuiltSite; onclose: () => void } = $props();

  const MOST_BYTES = 20_000;

  /** For a site that is no web site, such as a CSV file. */
  async function startOfEntry({ zip, entry }: BuiltSite): Promise<string> {
    const files = await folderOfZip(new Uint8Array(await zip.arrayBuffer())).read([entry]);
    const bytes = files.get(entry) ?? new Uint8Array();
    return (
      new TextDecoder().decode(bytes.subarray(0, MOST_BYTES)) +
      (bytes.length > MOST_BYTES ? '…' : '')
    );
  }
</script>

{#if /\.html?$/i.test(site.entry)}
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
