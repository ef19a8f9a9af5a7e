<script lang="ts">
  import type { ListedRepository } from '../../../engine/repository-site-session.ts';

  interface Props {
    listed: ListedRepository[];
    /** Ids in the library. */
    chosen: string[];
    onchoose: (id: string, isChosen: boolean) => void;
  }
  let { listed, chosen, onchoose }: Props = $props();
</script>

<fieldset class="choices">
  <legend>Repositories in the site</legend>
  {#each listed as { id, name } (id)}
    <label class="choice">
      <input
        type="checkbox"
        bind:checked={() => chosen.includes(id), (value) => onchoose(id, value)}
      />
      {name}
    </label>
  {/each}
  <p class="help">Any that you have opened can be added.</p>
</fieldset>

<style>
  .choice {
    margin-inline-end: var(--space-4);
    font-weight: 400;
  }
</style>
