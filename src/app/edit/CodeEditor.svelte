<script lang="ts">
  import { untrack } from 'svelte';
  import { mountCodeEditor } from './code-editor.ts';

  let { path, text, onchange }: { path: string; text: string; onchange: (text: string) => void } =
    $props();
</script>

<div
  class="code-editor"
  {@attach (host) => untrack(() => mountCodeEditor(host, path, text, (now) => onchange(now)))}
></div>
