<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { list, message, t } from '../../messages/messages.ts';
  import { NEW_STEP } from '../../rewrite/draft/draft.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { Editing } from './editing.svelte.ts';
  import { chosenMoves, tickRange, type HunkChoice, type LinePlace } from './hunk-choices.ts';

  let { editing, key }: { editing: Editing; key: string } = $props();

  /** With more options than this in all, a hunk's list is filled only when it gets the focus. */
  const MOST_OPTIONS = 3000;
  const loading = new Task();
  let hunks = $state<(HunkChoice & { listsAll: boolean })[]>([]);
  const others = $derived(editing.state.rows.filter((row) => !row.isSection && row.key !== key));
  const moves = $derived(chosenMoves(hunks));

  function unblamedSteps({ blamed }: HunkChoice): EditorRow[] {
    return others.filter((row) => !blamed.includes(row.key));
  }

  let lastTicked: LinePlace | null = null;

  /** The whole row takes the click, since Firefox does not pass a Shift-click on a label to its box. */
  function tick(event: MouseEvent, place: LinePlace): void {
    const [hunk, line] = place;
    if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
    const from = event.shiftKey ? (lastTicked ?? place) : place;
    tickRange(hunks, from, place, !hunks[hunk]?.ticked[line]);
    lastTicked = place;
  }

  untrack(() =>
    loading.run(message('Finding the hunks'), async (ask) => {
      const found = await ask((port) => editing.session.hunks(key, port));
      hunks = found.map((hunk) => ({
        ...hunk,
        to: '',
        ticked: hunk.lines.map(() => true),
        listsAll: found.length * others.length < MOST_OPTIONS,
      }));
    }),
  );
  onDestroy(() => loading.reset());
</script>

<p>
  {t(
    'A hunk is one stretch of changed lines. Choose where each goes, and untick any line that should stay here. Shift-click reaches from the last line that you clicked.',
  )}
</p>
<TaskStatus task={loading} />
{#each hunks as hunk, index (index)}
  <section
    class="file hunk"
    aria-label={t('Hunk {number}, in {path}', { number: index + 1, path: hunk.path })}
  >
    <div class="file-head">
      <span class="path">{hunk.path}</span>
      <span class="help">
        {hunk.blamed.length > 0
          ? t('last touched by {steps}', {
              steps: list(
                hunk.blamed.map((other) => editing.label(other)),
                'commas',
              ),
            })
          : t('no earlier step touched this')}
      </span>
      <label for="hunk-{index}">{t('Goes to')}</label>
      <select id="hunk-{index}" bind:value={hunk.to} onfocus={() => (hunk.listsAll = true)}>
        <option value="">{t('This step')}</option>
        <option value={NEW_STEP}>{t('A new step after this')}</option>
        {#each hunk.blamed as other (other)}<option value={other}>
            {editing.label(other)}
          </option>{/each}
        {#if hunk.listsAll}
          {#each unblamedSteps(hunk) as row (row.key)}
            <option value={row.key}>{row.number} {row.title}</option>
          {/each}
        {/if}
      </select>
    </div>
    {#if hunk.above}<div class="line"><code>{hunk.above}</code></div>{/if}
    {#each hunk.lines as { side, text }, at (at)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (its box has the keys) -->
      <label class="line {side}" onclick={(event) => tick(event, [index, at])}>
        <input type="checkbox" checked={hunk.ticked[at]} /><code>
          {`${side === 'added' ? '+' : '−'} ${text}`}
        </code>
      </label>
    {:else}
      <p class="note">{t('This change can only move whole.')}</p>
    {/each}
  </section>
{:else}
  {#if !loading.isRunning}<p class="help">{t('This step changes no file.')}</p>{/if}
{/each}
<div class="actions stuck">
  <button
    class="primary"
    disabled={moves.length === 0}
    onclick={() => editing.do({ kind: 'split', key, moves: $state.snapshot(moves) })}
  >
    {t('Split this step')}
  </button>
</div>
