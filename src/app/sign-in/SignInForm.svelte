<script lang="ts">
  import { isLoopback } from '../../base/hosts.ts';
  import { lastsForTab } from '../../library/page/remembered-sign-ins.ts';
  import { t } from '../../messages/messages.ts';
  import Field from '../ui/Field.svelte';
  import { keepSignIn, signIns, tokenHint } from './sign-ins.ts';

  let { origin, proxy, retry }: { origin: string; proxy?: string; retry: () => void } = $props();

  const { host, hostname, protocol } = $derived(new URL(origin));
  const known = $derived(signIns()[origin]);
  let username = $derived(known?.username ?? '');
  // A token that was held back from the proxy has not been refused, so it need not be typed again.
  let token = $derived(proxy && known?.trustedProxy !== proxy ? (known?.token ?? '') : '');
  let remember = $state(false);
  let trustsProxy = $state(false);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    keepSignIn(
      origin,
      { username: username.trim() || 'git', token: token.trim(), trustedProxy: proxy },
      remember,
    );
    retry();
  }
</script>

<form onsubmit={submit}>
  <Field label={t('User name')} bind:value={username} />
  <Field label={t('Token')} type="password" bind:value={token} help={tokenHint(host)} />
  {#if protocol === 'http:' && !isLoopback(hostname)}
    <p>{t('This address is plain http, so others on the network could read the token.')}</p>
  {/if}
  <label class="choice">
    <input type="checkbox" bind:checked={remember} />
    {lastsForTab() ? t('Remember it in this tab') : t('Remember it on this device')}
  </label>
  {#if lastsForTab()}
    <p class="help">
      {t(
        'Other sites at {host} could read a token that was kept on this device, so it lasts only until you close this tab. With this off, it is forgotten when you leave this page.',
        { host: location.host },
      )}
    </p>
  {:else}
    <p class="help">
      {t(
        'Leave that off on a shared computer. The token is then forgotten when you leave this page.',
      )}
    </p>
  {/if}
  {#if proxy}
    <p>
      <strong>
        {t(
          'The token would pass through the proxy {proxy}. Whoever runs it could read the token and use it.',
          { proxy },
        )}
      </strong>
    </p>
    <label class="choice">
      <input type="checkbox" bind:checked={trustsProxy} />
      {t('I trust {proxy} with my token', { proxy })}
    </label>
  {/if}
  <div>
    <button class="primary" disabled={!token.trim() || (Boolean(proxy) && !trustsProxy)}>
      {t('Sign in')}
    </button>
  </div>
</form>

<style>
  form {
    margin-top: var(--space-3);
  }
</style>
