<script lang="ts">
  import type { OpenTutorial } from '../../workspace/open-tutorial.ts';

  interface Props {
    tutorial: OpenTutorial;
    isOpen: boolean;
    /** Ids in the library. */
    chosen: string[];
  }
  let { tutorial, isOpen, chosen = $bindable() }: Props = $props();
  let listed = $state.raw<{ id: string; name: string }[]>([]);

  $effect(() => {
    // A failure here comes again, and is shown, when the site is written.
    if (isOpen) list().catch(() => {});
  });

  async function list(): Promise<void> {
    const session = await tutorial.session.repositorySite();
    listed = await session.repositories();
  }

  function choose(id: string, isChosen: boolean): void {
    const others = chosen.filter((each) => each !== id);
    chosen = isChosen ? [...others, id] : others;
  }
</script>

<fieldset class="choices">
  <legend>Repositories in the site</legend>
  {#each listed as { id, name } (id)}
    <label class="choice">
      <input
        type="checkbox"
        bind:checked={() => chosen.includes(id), (value) => choose(id, value)}
      />
      {name}
    </label>
  {/each}
  <p class="help">Any that you have opened can be added, with all its branches on this device.</p>
</fieldset>

<style>
  .choice {
    margin-right: var(--space-4);
    font-weight: 400;
  }
</style>
