<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { message, t } from '../../../messages/messages.ts';
  import { heirOf } from '../../../rewrite/draft/heir.ts';
  import type { Absorption } from '../../../rewrite/draft/plan-absorb.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import AbsorbPlan from './AbsorbPlan.svelte';

  let { editing, key }: { editing: Editing; key: string } = $props();

  const planning = new Task();
  let plan = $state.raw<Absorption[] | null>(null);
  let carriesProse = $state(true);

  untrack(() =>
    planning.run(
      message('Finding where each change belongs'),
      async (ask) => (plan = await ask((port) => editing.health.session.absorption(key, port))),
    ),
  );
  onDestroy(() => planning.reset());
</script>

<p>
  {t(
    'If this step is a fix, each of its changes can go back to the step that wrote those lines. Readers then never meet the bug.',
  )}
</p>
<TaskStatus task={planning} />
{#if plan}
  <AbsorbPlan {editing} {plan} label={t('The plan')} />
  {#if plan.length > 0 && plan.every(({ to }) => to)}
    <p class="help">{t('Nothing would be left, so this step will go.')}</p>
    {#await editing.session.words(key) then { prose }}
      {#if prose}
        <label class="choice">
          <input type="checkbox" bind:checked={carriesProse} />
          {t('Add its prose to {step}', { step: editing.label(heirOf(plan) ?? '') })}
        </label>
      {/if}
    {/await}
  {/if}
  <div class="actions stuck">
    <button
      class="primary"
      disabled={!plan.some(({ to }) => to)}
      onclick={() => editing.do({ kind: 'absorb', key, dropsProse: !carriesProse })}
    >
      {t('Absorb this step')}
    </button>
  </div>
{/if}
