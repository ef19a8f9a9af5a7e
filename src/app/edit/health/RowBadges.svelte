<script lang="ts">
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import type { Health } from './health.svelte.ts';

  let { health, row }: { health: Health; row: EditorRow } = $props();
</script>

{#each health.badges(row) as badge (badge)}<span class="badge">{badge}</span>{/each}
