<script lang="ts">
  import { message, say, t } from '../../messages/messages.ts';
  import { offline } from './offline.svelte.ts';

  interface Props {
    /** Also says why the app will not work offline. */
    explains?: boolean;
    /** What to say instead, where a repository is only partly on the device. */
    lacking?: string;
  }
  let { explains = false, lacking }: Props = $props();

  const REASONS = {
    preparing: message('Getting ready for offline use…'),
    failed: message(
      'Treering could not be stored for offline use. Reload when the network is better, or there is more room.',
    ),
    insecure: message(
      'This copy works only while its server can be reached. Browsers allow offline apps only over https, or on localhost.',
    ),
    unsupported: message(
      'This browser window does not allow offline apps. A private window often does not.',
    ),
  };
</script>

{#if lacking && (offline.state === 'ready' || !explains)}
  <span>{lacking}</span>
{:else if offline.state === 'ready'}
  <span role="status"><span aria-hidden="true">✓</span> {t('Ready to work offline')}</span>
{:else if explains}
  <span>{say(REASONS[offline.state])}</span>
{/if}
