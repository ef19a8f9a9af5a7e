<script lang="ts">
  import { onMount } from 'svelte';
  import { ownFile } from '../../base/build.ts';
  import { baseName, encodePath } from '../../base/paths.ts';
  import { folderOfZip } from '../../library/import/zip-folder.ts';
  import { t } from '../../messages/messages.ts';
  import { pageTarget } from '../../run/page/targets.ts';
  import type { RunFiles } from '../../run/protocol.ts';
  import { ResultRun } from '../result/result-run.svelte.ts';
  import RunView from '../result/RunView.svelte';
  import Dialog from '../ui/Dialog.svelte';

  /** Shows a zipped site in Result's sandbox, so that a stranger's pages cannot reach the app. */
  let {
    zip,
    entry = 'index.html',
    onclose,
  }: { zip: Blob; entry?: string; onclose: () => void } = $props();

  const MOST_FILES = 300;
  const run = new ResultRun({ ownFile });
  const folder = $derived(zip.arrayBuffer().then((bytes) => folderOfZip(new Uint8Array(bytes))));

  /**
   * A page and the files that it may load. All other files are sent empty, since a link only needs
   * its target to exist.
   */
  async function filesFor(page: string): Promise<RunFiles> {
    const { paths, read } = await folder;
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

  const showFirstPage = (): void => void run.start({ target: pageTarget(entry), gather: filesFor });
  onMount(showFirstPage);
</script>

<Dialog title={t('Preview')} isWide {onclose}>
  <div class="preview">
    <RunView {run} />
  </div>
  <div class="actions">
    <button onclick={onclose}>{t('Close')}</button>
    <button onclick={showFirstPage}>{t('First page')}</button>
  </div>
</Dialog>

<style>
  .preview {
    display: flex;
    flex-direction: column;
    height: 68vh;
  }
  .preview :global(iframe) {
    border: 1px solid var(--line);
  }
</style>
