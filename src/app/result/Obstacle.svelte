<script lang="ts">
  import { message, say, t, type Words } from '../../messages/messages.ts';
  import Sentence from '../ui/Sentence.svelte';
  import { ownFilesDownload } from './own-files.ts';

  let { message: reason, atHome }: { message: Words; atHome?: string } = $props();
  const download = ownFilesDownload();
</script>

<div class="obstacle" role="status">
  <p><strong>{say(reason)}</strong></p>
  {#if atHome && download}
    <p>{t('To run it at home, download your files, unzip them, and type this in their folder:')}</p>
    <pre>{atHome}</pre>
    <p><button onclick={download}>{t('Download files')}</button></p>
  {:else if atHome}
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
