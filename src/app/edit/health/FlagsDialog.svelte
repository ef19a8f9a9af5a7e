<script lang="ts">
  import { t } from '../../../messages/messages.ts';
  import type { Flag } from '../../../rewrite/health/flag.ts';
  import type { Place } from '../../../run/protocol.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import FlagLine from './FlagLine.svelte';
  import { groupFlags } from './group-flags.ts';
  import RunReport from './RunReport.svelte';
  import { stepNumbers } from './step-numbers.ts';

  let { editing, onclose }: { editing: Editing; onclose: () => void } = $props();

  const MOST_SHOWN = 200;
  const { health } = $derived(editing);
  const { rows } = $derived(editing.state);
  const groups = $derived(groupFlags(rows, health.flags));
  const failing = $derived(rows.filter(({ key }) => health.fails(key)));
  const merges: Flag[] = $derived(
    groups.map(({ flag }) => flag).filter(({ kind }) => kind === 'merge'),
  );

  function goTo(key: string, place?: Place): void {
    editing.selected = [key];
    if (place) editing.opened = { ...place, key };
    onclose();
  }
</script>

<Dialog title={t('What may be wrong')} {onclose}>
  {#if groups.length + failing.length === 0}<p>{t('No step looks broken.')}</p>{/if}
  <ul class="rows checked-steps">
    {#each groups.slice(0, MOST_SHOWN) as { flag, first, keys } (flag.id)}
      <li>
        <div>
          <button class="link" onclick={() => goTo(first)}>{editing.label(first)}</button>
          {#if keys.length > 1}<span class="help">
              {t('Also in {steps}', { steps: stepNumbers(rows, keys.slice(1)) })}
            </span>{/if}
          <p><FlagLine {editing} {flag} onplace={(place) => goTo(first, place)} /></p>
        </div>
      </li>
    {/each}
    {#if groups.length > MOST_SHOWN}<li>
        {t('And {n, number} more.', { n: groups.length - MOST_SHOWN })}
      </li>{/if}
    {#each failing as { key } (key)}
      {@const result = health.results[key]}
      <li>
        <div>
          <button class="link" onclick={() => goTo(key)}>{editing.label(key)}</button>
          {#if result}<RunReport {result} onplace={(place) => goTo(key, place)} />{/if}
        </div>
      </li>
    {/each}
  </ul>
  <div class="actions">
    <button onclick={onclose}>{t('Close')}</button>
    {#if merges.length > 1}<button
        onclick={() => editing.do({ kind: 'dismiss', ids: merges.map(({ id }) => id) })}
      >
        {t('Dismiss all combined lines')}
      </button>{/if}
  </div>
</Dialog>
