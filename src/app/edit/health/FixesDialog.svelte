<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { message, t } from '../../../messages/messages.ts';
  import type { Fix } from '../../../rewrite/draft/find-fixes.ts';
  import { Task } from '../../engine-client/task.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import AbsorbPlan from './AbsorbPlan.svelte';
  import { stepNumbers } from './step-numbers.ts';

  let { editing, onclose }: { editing: Editing; onclose: () => void } = $props();

  const planning = new Task();
  let fixes = $state.raw<Fix[] | null>(null);
  let ticked = $state<string[]>([]);
  let carriesProse = $state(true);

  untrack(() =>
    planning.run(message('Looking for fixes'), async (ask) => {
      await editing.settled();
      fixes = await ask((port) => editing.health.session.fixes(port));
      ticked = fixes.filter(({ isLikely }) => isLikely).map(({ key }) => key);
    }),
  );
  onDestroy(() => planning.reset());

  function summaryOf({ plan }: Fix): string {
    const homes = plan.map(({ to }) => to).filter((to) => to !== null);
    const staying = plan.length - homes.length;
    const [first = ''] = homes;
    const where = homes.every((to) => to === first)
      ? editing.label(first)
      : stepNumbers(editing.state.rows, homes);
    if (staying === 0) return t('Goes to {where}', { where });
    return t('Goes to {where}; {n, plural, one {# change stays} other {# changes stay}}', {
      where,
      n: staying,
    });
  }

  function absorb(): void {
    void editing.do({ kind: 'absorb', fixes: [...ticked], dropsProse: !carriesProse });
    onclose();
  }
</script>

<Dialog title={t('Absorb all fixes')} {onclose}>
  <TaskStatus task={planning} />
  {#if fixes?.length}
    <p>
      {t(
        'Each ticked step goes back into the steps that wrote its lines, so readers never meet the mistake. Those that look like fixes are ticked. The final files stay the same.',
      )}
    </p>
    <ul class="rows fixes" aria-label={t('Fixes')}>
      {#each fixes as fix (fix.key)}
        <li>
          <div>
            <label class="choice">
              <input type="checkbox" value={fix.key} bind:group={ticked} />
              {editing.label(fix.key)}
            </label>
            <details>
              <summary>{summaryOf(fix)}</summary>
              <AbsorbPlan
                {editing}
                plan={fix.plan}
                label={t('The plan for {step}', { step: editing.label(fix.key) })}
              />
            </details>
          </div>
        </li>
      {/each}
    </ul>
    {#if fixes.some(({ key, hasProse }) => hasProse && ticked.includes(key))}
      <label class="choice">
        <input type="checkbox" bind:checked={carriesProse} />
        {t('Add their prose to the steps that take them in')}
      </label>
    {/if}
  {:else if fixes}
    <p>{t('No step looks like a fix that can go back to an earlier one.')}</p>
  {/if}
  <div class="actions fixes-actions">
    {#if fixes?.length}
      <button class="primary" disabled={ticked.length === 0} onclick={absorb}>
        {t('Absorb {n, plural, one {# step} other {# steps}}', { n: ticked.length })}
      </button>
    {/if}
    <button onclick={onclose}>{t('Close')}</button>
  </div>
</Dialog>
