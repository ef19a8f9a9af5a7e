<!-- Typed text that the draft has refused. It stays until the author settles it. -->
<script lang="ts">
  import type { Problem } from '../../base/errors.ts';
  import { list, message, t, type Words } from '../../messages/messages.ts';
  import Alert from '../ui/Alert.svelte';
  import Clash from './Clash.svelte';
  import type { Editing } from './editing.svelte.ts';
  import { inBatches, type Typed } from './typed-text.ts';

  let { editing }: { editing: Editing } = $props();

  /**
   * The errors whose hint is shown. Other hints are about a command, and would not help with typed
   * text.
   */
  const HAS_REMEDY = ['cannot-encode', 'storage', 'limit', 'clash'];
  const batches = $derived(inBatches(editing.typed.all.filter(({ problem }) => problem)));

  function nameOf({ field, path }: Typed): Words {
    if (field === 'file') return path;
    return field === 'title' ? message('the title') : message('the prose');
  }

  function show({ key, path }: Typed): void {
    editing.selected = [key];
    if (path) editing.opened = { key, path };
  }

  function discard(batch: Typed[]): void {
    editing.typed.forget(batch);
    editing.changes++;
  }
</script>

{#if !editing.typed.isKept && editing.typing}
  <p class="alert" role="alert">
    {t(
      'This browser cannot store what you are typing. It is held for as long as this page stays open.',
    )}
  </p>
{/if}
{#each batches as batch (batch[0])}
  {@const first = batch[0] as Typed}
  {@const problem = first.problem as Problem}
  {@const row = editing.row(first.key)}
  {@const clash = problem.detail?.clash}
  {@const names = list(batch.map(nameOf), 'commas')}
  <Alert problem={{ ...problem, hint: HAS_REMEDY.includes(problem.code) ? problem.hint : '' }}>
    <p>
      {#if row}
        {t('What you typed in {names} of step {number} is kept, but is not in the lesson yet.', {
          names,
          number: row.number,
        })}
      {:else}
        {t('What you typed in {names} is kept here, so that you can copy it.', { names })}
      {/if}
    </p>
    {#if clash}
      {@const mine = batch.find(({ path }) => path === clash.path) ?? first}
      <Clash {editing} {batch} {mine} theirs={clash.text} />
    {:else}
      {#if problem.code === 'cannot-encode'}
        <button class="primary" onclick={() => editing.retry(batch, true)}>
          {t('Save as UTF-8')}
        </button>
      {:else if row}
        <button onclick={() => editing.retry(batch)}>{t('Try again')}</button>
      {/if}
      {#if row && row !== editing.shown}<button onclick={() => show(first)}>
          {t('Go to it')}
        </button>{/if}
      <button onclick={() => discard(batch)}>{t('Throw it away')}</button>
      {#if problem.code !== 'cannot-encode'}
        <details open={!row}>
          <summary>{t('What you typed')}</summary>
          {#each batch as { id, text } (id)}<pre class="command">{text}</pre>{/each}
        </details>
      {/if}
    {/if}
  </Alert>
{/each}
