<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../messages/messages.ts';
  import type { Editing } from './editing.svelte.ts';
  import { OutlineView } from './outline-view.svelte.ts';
  import OutlineList from './OutlineList.svelte';
  import OutlineTools from './OutlineTools.svelte';
  import StepSearch from './StepSearch.svelte';
  import './outline.css';

  let { editing }: { editing: Editing } = $props();

  const view = untrack(() => new OutlineView(editing));
</script>

<section class="draft-outline" aria-label={t('Outline')}>
  <OutlineTools {editing} {view} />
  {#if editing.state.rows.length > 1 || view.query}<StepSearch {editing} {view} />{/if}
  <OutlineList {editing} {view} />
</section>
