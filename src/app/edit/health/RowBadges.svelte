<script lang="ts">
  import type { EditorRow } from '../../../engine/editor/editor-views.ts';
  import type { Health } from './health.svelte.ts';

  let { health, row }: { health: Health; row: EditorRow } = $props();
</script>

{#each health.badges(row) as { text, isWarning } (text)}<span
    class={['badge', { 'is-warning': isWarning }]}
  >
    {text}
  </span>{/each}
