<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Absorption } from '../../../rewrite/draft/absorb.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';

  let { editing, key }: { editing: Editing; key: string } = $props();

  const planning = new Task();
  let plan = $state.raw<Absorption[] | null>(null);

  untrack(() =>
    planning.run(
      'Finding where each change belongs',
      async (ask) => (plan = await ask((port) => editing.health.session.absorption(key, port))),
    ),
  );
  onDestroy(() => planning.reset());
</script>

<p>
  If this step is a fix, each of its changes can go back to the step that wrote those lines. Readers
  then never meet the bug.
</p>
<TaskStatus task={planning} />
{#if plan}
  <ul class="rows" aria-label="The plan">
    {#each plan.slice(0, 500) as { piece, line, to, why }, index (index)}
      <li>
        <div><code>{piece.path}</code>{line ? `, line ${line}` : ''}</div>
        <div>
          {#if to}goes to <strong>{editing.label(to)}</strong>{:else}stays. {why}{/if}
        </div>
      </li>
    {/each}
  </ul>
  {#if plan.length > 0 && plan.every(({ to }) => to)}<p class="help">
      Nothing would be left, so this step will go.
    </p>{/if}
  <div class="actions stuck">
    <button
      class="primary"
      disabled={!plan.some(({ to }) => to)}
      onclick={() => editing.do({ kind: 'absorb', key })}
    >
      Absorb this step
    </button>
  </div>
{/if}
