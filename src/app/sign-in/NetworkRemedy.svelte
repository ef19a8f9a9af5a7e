<script lang="ts">
  import type { Problem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import { changeSettings, PUBLIC_PROXY } from '../settings/settings.svelte.ts';
  import SignInForm from './SignInForm.svelte';

  let { problem, retry }: { problem: Problem; retry: () => void } = $props();

  function accept(): void {
    changeSettings({ proxy: PUBLIC_PROXY });
    retry();
  }
</script>

{#if problem.code === 'blocked-by-cors'}
  <p>
    {t(
      'The isomorphic-git project runs a public proxy, {host}. Its owners can see your network address, which repositories you open through it, and all that is in them. Your choice is kept until you change it in Settings.',
      { host: new URL(PUBLIC_PROXY).host },
    )}
  </p>
  <button type="button" class="primary" onclick={accept}>{t('Use the public proxy')}</button>
{:else if problem.detail?.signInAt}
  <SignInForm origin={problem.detail.signInAt} proxy={problem.detail.proxy} {retry} />
{/if}
