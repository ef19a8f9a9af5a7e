<script lang="ts">
  import { ownFile } from '../../base/build.ts';
  import { toProblem } from '../../base/errors.ts';
  import { baseName, encodePath, linkedPath } from '../../base/paths.ts';
  import { folderOfZip } from '../../library/import/given-files.ts';
  import { SITE_FILES } from '../../publish/site/format.ts';
  import ResultFrame from '../result/ResultFrame.svelte';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';

  /** Shows a zipped site in Result's sandbox, so that a stranger's pages cannot reach the app. */
  let {
    zip,
    entry = 'index.html',
    onclose,
  }: { zip: Blob; entry?: string; onclose: () => void } = $props();

  const MOST_FILES = 300;
  const owner = { resultHost: ownFile(SITE_FILES.result) };
  const folder = $derived(zip.arrayBuffer().then((bytes) => folderOfZip(new Uint8Array(bytes))));
  let address = $derived(encodePath(entry));

  /** The page with what it may load. Other pages come empty: a link to one only has to find it there. */
  async function filesFor(shown: string): Promise<[string, Uint8Array][]> {
    const { paths, read } = await folder;
    const page = linkedPath(shown) ?? entry;
    const files = await read([
      page,
      ...paths.filter((path) => /\.(css|js)$/.test(path)).slice(0, MOST_FILES),
    ]);
    const text = [...files.values()].map((bytes) => new TextDecoder().decode(bytes)).join();
    const named = paths.filter(
      (path) => !/\.(html?|css|js)$/.test(path) && text.includes(encodePath(baseName(path))),
    );
    return [
      ...new Map([
        ...paths.map((path): [string, Uint8Array] => [path, new Uint8Array()]),
        ...(await read(named.slice(0, MOST_FILES))),
        ...files,
      ]),
    ];
  }
</script>

<Dialog title="Preview" isWide {onclose}>
  <div class="preview">
    {#key address}
      {#await filesFor(address) then files}
        <ResultFrame
          {address}
          {files}
          {owner}
          followsLink={false}
          onnavigate={(next) => (address = next)}
        />
      {:catch error}
        <Alert problem={toProblem(error)} />
      {/await}
    {/key}
  </div>
  <div class="actions">
    <button onclick={onclose}>Close</button>
    <button onclick={() => (address = encodePath(entry))}>First page</button>
  </div>
</Dialog>

<style>
  .preview {
    display: flex;
    flex-direction: column;
    height: 68vh;
  }
  .preview :global(iframe) {
    flex: 1;
    border: 1px solid var(--line);
    background: #fff;
  }
</style>
