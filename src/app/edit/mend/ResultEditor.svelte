<script lang="ts">
  import { untrack } from 'svelte';
  import { mountResultEditor, type ResultOptions } from './result-editor.ts';

  let options: ResultOptions = $props();
</script>

<div class="code-editor" {@attach (host) => untrack(() => mountResultEditor(host, options))}></div>
