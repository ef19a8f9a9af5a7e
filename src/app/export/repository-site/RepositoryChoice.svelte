<script lang="ts">
  import type { ListedRepository } from '../../../engine/repository-site-session.ts';

  interface Props {
    listed: ListedRepository[];
    /** Ids in the library. */
    chosen: string[];
  }
  let { listed, chosen = $bindable() }: Props = $props();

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
  <p class="help">Any that you have opened can be added.</p>
</fieldset>

<style>
  .choice {
    margin-right: var(--space-4);
    font-weight: 400;
  }
</style>
