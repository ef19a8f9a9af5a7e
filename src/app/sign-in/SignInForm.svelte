<script lang="ts">
  import { isLoopback } from '../../base/hosts.ts';
  import { lastsForTab } from '../../library/page/remembered-sign-ins.ts';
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
  <Field label="User name" bind:value={username} />
  <Field label="Token" type="password" bind:value={token} help={tokenHint(host)} />
  {#if protocol === 'http:' && !isLoopback(hostname)}
    <p>This address is plain http, so others on the network could read the token.</p>
  {/if}
  <label class="choice">
    <input type="checkbox" bind:checked={remember} />
    {lastsForTab() ? 'Remember it in this tab' : 'Remember it on this device'}
  </label>
  {#if lastsForTab()}
    <p class="help">
      Other sites at {location.host} could read a token that was kept on this device, so it lasts only
      until you close this tab. With this off, it is forgotten when you leave this page.
    </p>
  {:else}
    <p class="help">
      Leave that off on a shared computer. The token is then forgotten when you leave this page.
    </p>
  {/if}
  {#if proxy}
    <p>
      <strong>
        The token would pass through the proxy {proxy}. Whoever runs it could read the token and use
        it.
      </strong>
    </p>
    <label class="choice">
      <input type="checkbox" bind:checked={trustsProxy} /> I trust {proxy} with my token
    </label>
  {/if}
  <div>
    <button class="primary" disabled={!token.trim() || (Boolean(proxy) && !trustsProxy)}>
      Sign in
    </button>
  </div>
</form>

<style>
  form {
    margin-top: var(--space-3);
  }
</style>
