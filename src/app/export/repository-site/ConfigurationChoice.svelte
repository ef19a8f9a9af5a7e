<script lang="ts">
  import type { RepositorySiteOptions } from '../../../engine/repository-site-session.ts';
  import type { GivenFile } from '../../../library/import/given-files.ts';
  import type { Task } from '../../engine-client/task.svelte.ts';
  import { chosenFiles } from '../../start/dropped-files.ts';
  import Choice from '../../ui/Choice.svelte';
  import type { OpenTutorial } from '../../workspace/open-tutorial.ts';

  interface Props {
    tutorial: OpenTutorial;
    isOpen: boolean;
    /** Its status is the caller's to show. */
    task: Task;
    onchange: (configuration: RepositorySiteOptions['configuration']) => void;
  }
  let { tutorial, isOpen, task, onchange }: Props = $props();

  let own = $state.raw<string[]>([]);
  let given = $state.raw<{ files: GivenFile[]; paths: string[] }>({ files: [], paths: [] });
  let label = $state('');
  let isLocal = $state(false);
  const offered = $derived(
    new Map<string, { path: string; files?: GivenFile[] }>([
      ...given.paths.map((path) => [path, { path, files: given.files }] as const),
      ...own.map((path) => [`${path}, from this repository`, { path }] as const),
    ]),
  );
  const chosen = $derived(offered.get(label));

  $effect(() => onchange(chosen ? { ...chosen, isLocal } : null));
  $effect(() => {
    if (!isOpen) return;
    // A repository whose files cannot be listed simply offers none.
    void tutorial.session
      .repositorySite()
      .then(async (session) => (own = await session.configurations()))
      .catch(() => {});
  });

  function bringIn({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    const files = chosenFiles(input.files);
    input.value = '';
    if (files.length === 0) return;
    void task.run('Reading the templates', async (ask) => {
      const session = await tutorial.session.repositorySite();
      given = { files, paths: await ask(() => session.configurations(files)) };
      label = given.paths[0] ?? '';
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
