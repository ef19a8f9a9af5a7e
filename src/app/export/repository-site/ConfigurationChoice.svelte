<script lang="ts">
  import type { RepositorySiteOptions } from '../../../engine/repository-site-session.ts';
  import type { Task } from '../../engine-client/task.svelte.ts';
  import { chosenFiles } from '../../start/dropped-files.ts';
  import Choice from '../../ui/Choice.svelte';
  import type { OpenTutorial } from '../../workspace/open-tutorial.ts';
  import { designsByLabel, type BroughtFiles } from './designs.ts';

  interface Props {
    tutorial: OpenTutorial;
    isOpen: boolean;
    /** Its status is the caller's to show. */
    task: Task;
    onchange: (configuration: RepositorySiteOptions['configuration']) => void;
  }
  let { tutorial, isOpen, task, onchange }: Props = $props();

  let ownPaths = $state.raw<string[]>([]);
  let brought = $state.raw<BroughtFiles>({ files: [], paths: [] });
  let label = $state('');
  let isLocal = $state(false);
  const offered = $derived(designsByLabel(brought, ownPaths));
  const chosen = $derived(offered.get(label));

  $effect(() => onchange(chosen ? { ...chosen, isLocal } : null));
  $effect(() => {
    // A repository whose files cannot be listed simply offers none.
    if (isOpen) findOwn().catch(() => {});
  });

  async function findOwn(): Promise<void> {
    const session = await tutorial.session.repositorySite();
    ownPaths = await session.configurations();
  }

  function bringIn({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    const files = chosenFiles(input.files);
    input.value = '';
    if (files.length === 0) return;
    void task.run('Reading the templates', async (ask) => {
      const session = await tutorial.session.repositorySite();
      brought = { files, paths: await ask(() => session.configurations(files)) };
      label = brought.paths[0] ?? '';
      return `The site will follow ${label}.`;
    });
  }
</script>

<div class="design">
  <Choice label="Design" none="Treering’s own" options={[...offered.keys()]} bind:value={label} />
</div>
<p class="help">For another design, bring an Itsy-Gitsy configuration with its Tera templates.</p>
<div class="actions">
  <label class="button file-choice">
    Templates from a folder<input
      type="file"
      webkitdirectory
      disabled={task.isRunning}
      onchange={bringIn}
    />
  </label>
  <label class="button file-choice">
    Templates from a zip<input type="file" multiple disabled={task.isRunning} onchange={bringIn} />
  </label>
</div>
{#if chosen}
  <label class="choice">
    <input type="checkbox" bind:checked={isLocal} /> Leave out site_url, to read from a folder
  </label>
{/if}

<style>
  .design {
    margin-block: var(--space-4) calc(var(--space-3) * -1);
  }
</style>
