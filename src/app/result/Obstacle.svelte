<script lang="ts">
  import { message, say, type Words } from '../../messages/messages.ts';
  import Sentence from '../ui/Sentence.svelte';

  let { message: reason, atHome }: { message: Words; atHome?: string } = $props();
</script>

<div class="obstacle" role="status">
  <p><strong>{say(reason)}</strong></p>
  {#if atHome}
    <p>
      <Sentence
        of={message(
          'To run it at home, choose <strong>Download files</strong> in Source, unzip them, and type this in their folder:',
        )}
      />
    </p>
    <pre>{atHome}</pre>
  {/if}
</div>
