<script lang="ts">
  import { BUILD } from '../../base/build.ts';
  import { t } from '../../messages/messages.ts';
  import { signIns } from '../sign-in/sign-ins.ts';
  import { copyText } from './copy-text.ts';
  import { faultReport } from './fault-report.ts';

  let { trace }: { trace: string } = $props();
  let outcome = $state('');

  async function copy(): Promise<void> {
    // A token that was pasted before an address's @ stands as the user name.
    const tokens = Object.values(signIns()).map(({ username, token }) => token || username);
    const report = faultReport({ trace, build: BUILD, browser: navigator.userAgent }, tokens);
    outcome = (await copyText(report)) ? t('Copied.') : t('The browser would not allow copying.');
  }
</script>

<p>
  <button type="button" onclick={copy}>{t('Copy details')}</button>
  {#if outcome}<span role="status">{outcome}</span>{/if}
</p>
