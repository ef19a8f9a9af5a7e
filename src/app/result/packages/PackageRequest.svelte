<!-- Names the packages that a project lacks, and asks before any is loaded. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { list, t } from '../../../messages/messages.ts';
  import { labelOf, normalHost } from '../../../run/packages/wanted.ts';
  import { BAD_PACKAGE_HOST, changeSettings, packageHost } from '../../settings/settings.svelte.ts';
  import Alert from '../../ui/Alert.svelte';
  import Field from '../../ui/Field.svelte';
  import type { PackageLoader } from './package-loader.svelte.ts';

  let { loader }: { loader: PackageLoader } = $props();

  const labels = $derived([...new Set(loader.absent.map(labelOf))]);
  const hostName = $derived(new URL(packageHost()).host);
  let address = $state('');
  let isBadAddress = $state(false);

  // Another host may have them on the device already, or may not have been agreed to.
  $effect(() => {
    address = packageHost();
    untrack(() => {
      if (loader.state !== 'idle') void loader.load();
    });
  });

  function changeHost(event: SubmitEvent): void {
    event.preventDefault();
    const host = normalHost(address);
    isBadAddress = host === null;
    if (host) changeSettings({ packageHost: host });
  }
</script>

{#if loader.state === 'loading'}
  <p class="help" role="status">
    {t('Loading {packages} from {hostName}…', { packages: list(labels, 'commas'), hostName })}
  </p>
{:else if loader.state !== 'idle'}
  <div class="obstacle">
    {#if loader.state === 'failed' && loader.problem}
      <Alert problem={loader.problem} />
      <p><button onclick={() => loader.load()}>{t('Try again')}</button></p>
    {:else}
      <div role="status">
        <p>
          <strong>
            {t(
              'This project needs {n, plural, one {# package} other {# packages}} that Treering does not have:',
              { n: labels.length },
            )}
          </strong>
        </p>
        <ul>
          {#each labels as label (label)}<li><code>{label}</code></li>{/each}
        </ul>
      </div>
      <p>
        {t(
          'Treering can load packages from {hostName}, now and whenever a lesson needs one, and keep them for offline use. That site will see which ones you ask for.',
          { hostName },
        )}
      </p>
      <p><button class="primary" onclick={() => loader.agree()}>{t('Load packages')}</button></p>
    {/if}
    <details>
      <summary>{t('Use another host')}</summary>
      <form onsubmit={changeHost}>
        <Field label={t('Address of the host')} bind:value={address} />
        {#if isBadAddress}<Alert problem={BAD_PACKAGE_HOST} />{/if}
        <button>{t('Use this host')}</button>
      </form>
    </details>
  </div>
{:else if loader.isUnkept}
  <p class="help" role="status">
    {t('This browser would not store the packages, so they will not work offline.')}
  </p>
{/if}
