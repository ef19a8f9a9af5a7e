<script lang="ts">
  import { say, t } from '../../messages/messages.ts';
  import Menu from '../ui/Menu.svelte';
  import { mirroredKey } from '../ui/mirrored-key.ts';
  import { ACTIONS, canAct, isOffered, likelyActions } from './actions.ts';
  import type { Editing } from './editing.svelte.ts';
  import DropFileDialog from './files/DropFileDialog.svelte';
  import type { OutlineView } from './outline-view.svelte.ts';

  let { editing, view }: { editing: Editing; view: OutlineView } = $props();

  const { rows } = $derived(editing.state);
  const chosen = $derived(rows.filter(({ key }) => editing.selected.includes(key)));
  const likely = $derived(likelyActions(chosen, rows));
  const offered = $derived(ACTIONS.filter(({ kind }) => isOffered(kind, editing.hasGitTools)));
  const inSight = $derived(likely.flatMap((kind) => offered.filter((each) => each.kind === kind)));
  const others = $derived(offered.filter(({ kind }) => !likely.includes(kind)));
  let dropsFile = $state(false);
</script>

{#snippet action({ kind, label, key, help }: (typeof ACTIONS)[number], showsKey: boolean)}
  {@const shownKey = mirroredKey(key)
    .replace('Arrow', '')
    .replace(/^[A-Z]$/, 'Shift+$&')}
  <button
    disabled={!canAct(kind, chosen)}
    title="{say(help)} ({shownKey})"
    onclick={() => editing.doToSelected(kind)}
  >
    {say(label)}
    {#if showsKey}<span class="help" aria-hidden="true">{shownKey}</span>{/if}
  </button>
{/snippet}

<div class="draft-tools">
  {#each inSight as each (each.kind)}{@render action(each, false)}{/each}
  <Menu label={t('More')}>
    {#each others as each (each.kind)}{@render action(each, true)}{/each}
    <button onclick={() => (dropsFile = true)}>{t('Drop a file everywhere')}</button>
    {#if view.hasFolded}
      <button onclick={() => view.unfoldAll()}>{t('Unfold all sections')}</button>
    {:else if rows.some(({ isSection }) => isSection)}
      <button onclick={() => view.foldAll()}>{t('Fold all sections')}</button>
    {/if}
  </Menu>
</div>
{#if dropsFile}<DropFileDialog {editing} onclose={() => (dropsFile = false)} />{/if}
