<script lang="ts">
  import { toProblem } from '../../base/errors.ts';
  import { encodePath, linkedPath } from '../../base/paths.ts';
  import type { TreeFile } from '../../git/files.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import { isWebPage } from '../../run/entry-page.ts';
  import { gatherFiles } from '../../run/page/gather-files.ts';
  import Alert from '../ui/Alert.svelte';
  import ResultFrame from './ResultFrame.svelte';

  interface Props {
    snapshots: Snapshots;
    files: TreeFile[];
    entryPage: string | null;
    chosenPage: string;
    onchoose: (path: string) => void;
  }
  let { snapshots, files, entryPage, chosenPage, onchoose }: Props = $props();

  const pages = $derived(files.map(({ path }) => path).filter(isWebPage));
  const start = $derived(pages.includes(chosenPage) ? chosenPage : entryPage);
  // An object, so that starting again on the same page counts as a change.
  let run = $derived(start === null ? null : { address: encodePath(start), followsLink: false });
  const page = $derived(run && linkedPath(run.address));

  function restart(path: string): void {
    run = { address: encodePath(path), followsLink: false };
  }

  function choose(path: string): void {
    onchoose(path);
    restart(path);
  }
</script>

{#if run && page && start}
  <div class="panel-tools">
    {#if pages.length > 1}
      <label for="result-page">Page</label>
      <select id="result-page" bind:value={() => page, choose}>
        {#each new Set([page, ...pages.slice(0, 500)]) as path (path)}<option>{path}</option>{/each}
      </select>
    {:else}
      <span class="help">{page}</span>
    {/if}
    <button onclick={() => restart(start)}>Restart</button>
  </div>
  {#key run}
    {#await gatherFiles(page, files, snapshots.read)}
      <p class="help patient" role="status">Starting the page…</p>
    {:then gathered}
      <ResultFrame
        {...run}
        files={gathered}
        owner={snapshots}
        onnavigate={(address) => (run = { address, followsLink: true })}
      />
    {:catch error}
      <Alert problem={toProblem(error)} />
    {/await}
  {/key}
{:else}
  <p class="help panel-body">This step has no web page to run.</p>
{/if}
