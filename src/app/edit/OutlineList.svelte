<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { listFirst } from '../../base/words.ts';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { message, t } from '../../messages/messages.ts';
  import { indentClass, shownTitle, UNTITLED } from '../../render/tutorial.ts';
  import type { Destination } from '../../rewrite/draft/move.ts';
  import { Windowed } from '../reader/windowed.svelte.ts';
  import { mirroredKey } from '../ui/mirrored-key.ts';
  import Sentence from '../ui/Sentence.svelte';
  import { actionForKey, isOffered } from './actions.ts';
  import type { Editing } from './editing.svelte.ts';
  import RowBadges from './health/RowBadges.svelte';
  import type { OutlineView } from './outline-view.svelte.ts';
  import { afterChoosing, rowForKey, type Choosing } from './selection.ts';

  let { editing, view }: { editing: Editing; view: OutlineView } = $props();

  const MOST_NAMED = 8;
  const { rows } = $derived(view);
  const list = new Windowed(() => rows, 500);
  const shownKey = $derived(editing.shown?.key ?? '');
  /** The row that the keyboard is on. Ctrl with an arrow moves it without selecting. */
  let cursor = $derived(shownKey);
  let target = $state.raw<Destination | null>(null);
  let holder: HTMLElement;
  const order = $derived(rows.map(({ key }) => key));
  /** The numbers of the selected steps. They are listed, since some may be scrolled out of sight. */
  const chosen = $derived(
    editing.state.rows
      .filter(({ key }) => editing.selected.includes(key))
      .map(({ number }) => number),
  );

  $effect(() => {
    void shownKey;
    untrack(() => editing.shown && view.reveal(editing.shown));
  });

  $effect(() => {
    const index = order.indexOf(cursor);
    untrack(() => list.reveal(Math.max(index, 0)));
    void tick().then(scrollToCursor);
  });

  /** Encoded, since a key may hold a folder's name, and an element's id may not have spaces. */
  function rowId(key: string): string {
    return `row-${encodeURIComponent(key)}`;
  }

  function scrollToCursor(): void {
    const row = holder?.querySelector('.cursor')?.getBoundingClientRect();
    if (!row) return;
    const frame = holder.getBoundingClientRect();
    const isInSight = row.top >= frame.top && row.bottom <= frame.bottom;
    if (!isInSight) holder.scrollTop += row.top - frame.top - frame.height / 2;
  }

  function choose(key: string, how: Choosing): void {
    editing.selected = afterChoosing(order, editing.selected, key, how);
  }

  function setFolded(row: EditorRow | undefined, isFolded: boolean): void {
    if (!row?.isSection) return;
    if (isFolded) view.fold(row);
    else view.unfold(row);
  }

  function click(event: MouseEvent, row: EditorRow): void {
    const { key } = row;
    const part = event.target as Element;
    const ticks = event.ctrlKey || event.metaKey || part.closest('.box');
    if (part.closest('.fold')) setFolded(row, !view.isFolded(row));
    else if (event.shiftKey) choose(key, 'extend');
    else choose(key, ticks ? 'toggle' : 'only');
  }

  function press(event: KeyboardEvent): void {
    const { ctrlKey, metaKey, altKey, shiftKey } = event;
    const key = mirroredKey(event.key);
    const kind = actionForKey({ key, ctrlKey, metaKey, altKey, shiftKey });
    const next = rowForKey(order, cursor, key);
    if (kind && isOffered(kind, editing.hasGitTools)) void editing.doToSelected(kind);
    else if (key === ' ') choose(cursor, 'toggle');
    else if (/^Arrow(Left|Right)$/.test(key)) setFolded(editing.row(cursor), key === 'ArrowLeft');
    else if (!next) return;
    else if (ctrlKey || metaKey) cursor = next;
    else choose(next, shiftKey ? 'extend' : 'only');
    event.preventDefault();
  }

  function startDrag(event: DragEvent, { key, title }: EditorRow): void {
    if (!editing.selected.includes(key)) editing.selected = [key];
    event.dataTransfer?.setData('text/plain', title);
  }

  function hover(event: DragEvent & { currentTarget: Element }, row: EditorRow): void {
    if (event.dataTransfer?.types.includes('Files')) return;
    const { key } = row;
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const lowerSide = row.isSection && !view.isFolded(row) ? 'start' : 'after';
    const side = event.clientY < top + height / 2 ? 'before' : lowerSide;
    target = editing.selected.includes(key) ? null : { key, side };
    if (target) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    if (target) void editing.do({ kind: 'move', keys: editing.selected, to: target });
    target = null;
  }
</script>

{#if list.before}<button class="link" onclick={list.growBack}>
    {t('Show earlier ({n, plural, one {# step} other {# steps}})', { n: list.before })}
  </button>{/if}
<ul
  class="draft-rows"
  role="listbox"
  aria-label={t('Steps')}
  aria-multiselectable="true"
  aria-activedescendant={order.includes(cursor) ? rowId(cursor) : undefined}
  hidden={rows.length === 0}
  aria-describedby="outline-help"
  tabindex="0"
  onkeydown={press}
  bind:this={holder}
>
  {#each list.shown as row (row.key)}
    <!-- svelte-ignore a11y_click_events_have_key_events (the list has the keys) -->
    <li
      id={rowId(row.key)}
      role="option"
      aria-selected={editing.selected.includes(row.key)}
      class={[
        indentClass(row.number),
        `is-${row.state}`,
        target?.key === row.key && `drop-${target.side}`,
        { section: row.isSection, cursor: row.key === cursor },
      ]}
      draggable="true"
      onclick={(event) => click(event, row)}
      ondragstart={(event) => startDrag(event, row)}
      ondragover={(event) => hover(event, row)}
      ondrop={drop}
      ondragend={() => (target = null)}
    >
      <span class="box" aria-hidden="true"></span>
      <span class="number">{row.number}</span>
      <span class="title" dir="auto">{shownTitle(row.title || UNTITLED)}</span>
      {#if row.state === 'conflict' && !editing.hasGitTools}
        <span class="badge is-warning">{t('does not fit')}</span>
      {:else}
        <RowBadges health={editing.health} {row} />
      {/if}
      {#if row.isSection && !view.found}
        {@const isFolded = view.isFolded(row)}
        {#if isFolded}<span class="badge">
            {t('{n, plural, one {# step} other {# steps}}', { n: view.sizeOf(row) })}
          </span>{/if}
        <span
          class={['fold', { isFolded }]}
          title={isFolded ? t('Unfold (Right)') : t('Fold (Left)')}
          aria-hidden="true"
        ></span>
      {/if}
    </li>
  {/each}
</ul>
{#if list.after}<button class="link" onclick={list.growForward}>
    {t('Show later ({n, plural, one {# step} other {# steps}})', { n: list.after })}
  </button>{/if}

<p id="outline-help" class="help">
  {#if chosen.length > 1}
    <Sentence
      of={message('<strong>{n, plural, one {# step} other {# steps}} chosen:</strong> {numbers}.', {
        n: chosen.length,
        numbers: listFirst(MOST_NAMED, chosen),
      })}
    />
  {:else}
    {t('Tick or Shift-click steps to act on several, and drag to reorder.')}
  {/if}
</p>
