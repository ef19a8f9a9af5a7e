<script lang="ts">
  import { untrack } from 'svelte';
  import { mountCodeEditor } from '../ui/code-editor.ts';

  let { path, text, onchange }: { path: string; text: string; onchange: (text: string) => void } =
    $props();
</script>

<div
  class="code-editor"
  {@attach (host) =>
    untrack(() => mountCodeEditor(host, path, text, { onchange: (now) => onchange(now) }).destroy)}
></div>
