<script lang="ts">
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { say, t } from '../../../messages/messages.ts';
  import type { Place } from '../../../run/protocol.ts';
  import type { Editing } from '../editing.svelte.ts';
  import { headingOf, reviewGroup } from './checked-groups.ts';
  import FlagLine from './FlagLine.svelte';
  import ReviewReport from './ReviewReport.svelte';
  import RunReport from './RunReport.svelte';

  let { editing, row }: { editing: Editing; row: EditorRow } = $props();

  const { key } = $derived(row);
  const MOST_FLAGS = 4;
  const flags = $derived(editing.health.flagsOf(key));
  const result = $derived(editing.health.results[key]);

  function onplace(place: Place): void {
    editing.opened = { ...place, key };
  }
</script>

{#if flags.length > 0 || editing.health.fails(key)}
  <ul class="step-flags" aria-label={t('What may be wrong with this step')}>
    {#each flags.slice(0, MOST_FLAGS) as flag (flag.id)}<li>
        <FlagLine {editing} {flag} {onplace} />
      </li>{/each}
    {#if flags.length > MOST_FLAGS}<li>
        {t('And {n, number} more.', { n: flags.length - MOST_FLAGS })}
      </li>{/if}
    {#if result && editing.health.fails(key)}<li><RunReport {result} {onplace} /></li>{/if}
  </ul>
{:else if result?.isStale}
  <p class="help">{t('Its files or checks have changed since it was checked.')}</p>
{:else if result?.run}
  {@const { run, review } = result}
  {@const group = reviewGroup(review)}
  <p class="help">
    {t('Checked: {notes}', { notes: run.notes.map(({ summary }) => say(summary)).join(' ') })}
  </p>
  {#if review && group}
    <details class="checked-steps">
      <summary>{headingOf(group)}</summary>
      <ReviewReport {review} {onplace} />
    </details>
  {/if}
{/if}
