<!-- Below a step's prose: the mistakes in its checks, and the way to their form. -->
<script lang="ts" module>
  /** An author who writes checks goes on to the next step's. */
  let isOpen = $state(false);
</script>

<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { FileFault } from '../../../engine/editor/appended-faults.ts';
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import { t } from '../../../messages/messages.ts';
  import { readChecks, type CheckFault } from '../../../outline/checks.ts';
  import Lazy from '../../ui/Lazy.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import './checks.css';

  interface Props {
    editing: Editing;
    row: EditorRow;
    prose: string;
    /** Absent where the text cannot be written from here. */
    ontype?: (prose: string) => void;
    online?: (line: number) => void;
  }
  let { editing, row, prose, ontype, online }: Props = $props();

  let faults = $state.raw<CheckFault[]>([]);
  let inFiles = $state.raw<FileFault[]>([]);
  let count = $state(0);

  $effect(() => {
    const signal = getAbortSignal();
    void readChecks(prose).then((read) => {
      if (signal.aborted) return;
      faults = read.faults;
      count = read.checks.length;
    });
  });

  const key = $derived(row.key);
  const isMade = $derived(!row.isSection && row.state === 'made');

  $effect(() => {
    void editing.changes;
    const signal = getAbortSignal();
    const reading = isMade ? editing.session.appendedFaults(key) : Promise.resolve([]);
    // The preview says why a step cannot be read.
    void reading
      .catch(() => [])
      .then((found) => {
        if (!signal.aborted) inFiles = found;
      });
  });
</script>

{#if ontype}
  <p class="checks-opener">
    <button aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {t('What counts as right')}
    </button>
    {#if count > 0}
      <span class="help">{t('{n, plural, one {# check} other {# checks}}', { n: count })}</span>
    {/if}
  </p>
  {#if isOpen}
    <Lazy load={() => import('./CheckForm.svelte')}>
      {#snippet children(CheckForm)}
        <CheckForm {editing} key={row.key} {prose} {faults} {ontype} />
      {/snippet}
    </Lazy>
  {/if}
{/if}
{#if faults.length + inFiles.length > 0}
  <div class="check-mistake" role="alert">
    {#each faults as { line, message: why }, at (at)}
      <p>
        {t('Step {number}, line {line}: {mistake}', { number: row.number, line, mistake: why })}
        {#if online}
          <button class="link" onclick={() => online(line)}>{t('Show the line')}</button>
        {/if}
      </p>
    {/each}
    {#each inFiles as { path, line, message: why }, at (at)}
      <p>
        {t('Step {number}, {path}, line {line}: {mistake}', {
          number: row.number,
          path,
          line,
          mistake: why,
        })}
        <button class="link" onclick={() => (editing.opened = { key, path, line })}>
          {t('Show the line')}
        </button>
      </p>
    {/each}
    <p>{t('A check with a mistake is not used, and fails no learner.')}</p>
  </div>
{/if}
