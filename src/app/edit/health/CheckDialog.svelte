<script lang="ts">
  import { untrack } from 'svelte';
  import { ownFile } from '../../../base/build.ts';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { t } from '../../../messages/messages.ts';
  import type { Place } from '../../../run/protocol.ts';
  import { Sandbox } from '../../result/sandbox.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import TaskStatus from '../../ui/TaskStatus.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import { groupRows, headingOf, reviewGroup } from './checked-groups.ts';
  import { Checking } from './checking.ts';
  import ReviewReport from './ReviewReport.svelte';
  import RunReport from './RunReport.svelte';

  let { editing, onclose }: { editing: Editing; onclose: () => void } = $props();

  const checking = new Checking();
  const { results } = $derived(editing.health);
  const groups = $derived(groupRows(editing.state.rows, results));
  let sandbox: Sandbox;

  function hold(holder: HTMLElement): () => void {
    sandbox = new Sandbox(holder, { ownFile }, t('The step being checked'));
    void untrack(() => checking.check(editing, sandbox, false));
    return () => {
      checking.reset();
      sandbox.close();
    };
  }

  function whyUnchecked({ key, state }: EditorRow): string {
    if (state !== 'made') return t('It waits until every step up to it fits.');
    return results[key]?.isStale ? t('Its files or checks have changed since it was checked.') : '';
  }

  function goTo(key: string, place?: Place): void {
    editing.selected = [key];
    if (place) editing.opened = { ...place, key };
    onclose();
  }
</script>

<Dialog title={t('Check all steps')} {onclose}>
  <div class={['check-status', { 'has-failures': groups[0]?.group === 'failed' }]}>
    <TaskStatus task={checking} />
  </div>
  <!-- In sight, since a browser gives no animation frames to a page that is not. -->
  <div class="checked-frame" inert hidden={!checking.isRunning} {@attach hold}></div>
  {#each groups as { group, rows } (group)}
    {@const heading = headingOf(group)}
    <details class="checked-steps" open={group === 'failed' || group === 'weak'}>
      <summary>{t('{heading} ({n})', { heading, n: rows.length })}</summary>
      {#if group === 'weak'}
        <p class="help">
          {t(
            'Each of these is your answer with one small change. Where it is wrong, open the step and add a check that it would fail, under “What counts as right”.',
          )}
        </p>
      {:else if group === 'unjudged'}
        <p class="help">
          {t(
            'Here only your very code gets “Well done”. Open the step and add a check under “What counts as right”, or say there that you will mark it.',
          )}
        </p>
      {/if}
      <ul class="rows" aria-label={heading}>
        {#each rows as row (row.key)}
          {@const result = results[row.key]}
          {@const onplace = (place: Place): void => goTo(row.key, place)}
          <li>
            <div>
              <button class="link" onclick={() => goTo(row.key)}>{editing.label(row.key)}</button>
              {#if group === 'unchecked' || !result}
                <p>{whyUnchecked(row)}</p>
              {:else if result.review && (group === 'weak' || group === 'unjudged')}
                <ReviewReport review={result.review} {onplace} />
              {:else}
                <RunReport {result} {onplace} />
                {#if group === 'passed' && result.review && !reviewGroup(result.review)}
                  <ReviewReport review={result.review} {onplace} />
                {/if}
              {/if}
            </div>
          </li>
        {/each}
      </ul>
    </details>
  {/each}
  <div class="actions">
    <button onclick={onclose}>{t('Close')}</button>
    <button disabled={checking.isRunning} onclick={() => checking.check(editing, sandbox, true)}>
      {t('Run them all again')}
    </button>
  </div>
</Dialog>
