<script lang="ts">
  import { message, t, type Words } from '../../messages/messages.ts';
  import { normalHost } from '../../run/packages/wanted.ts';
  import LanguageField from '../language/LanguageField.svelte';
  import { removePackages } from '../result/packages/package-store.ts';
  import { router } from '../routing/router.svelte.ts';
  import { forgetSignIn, rememberedOrigins } from '../sign-in/sign-ins.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import {
    BAD_PACKAGE_HOST,
    changeSettings,
    PUBLIC_PACKAGE_HOST,
    settings,
  } from './settings.svelte.ts';

  let { onclose }: { onclose: () => void } = $props();
  let proxy = $state(settings.proxy);
  let name = $state(settings.name);
  let email = $state(settings.email);
  let packageHost = $state(settings.packageHost);
  let remembered = $state(rememberedOrigins());
  let problem = $state.raw<{ message: Words; hint: Words } | null>(null);

  function save(event: SubmitEvent): void {
    event.preventDefault();
    const address = proxy.trim();
    const host = packageHost.trim() && normalHost(packageHost);
    if (address && !(/^https?:\/\//i.test(address) && URL.canParse(address))) {
      problem = {
        message: message('That is not a proxy’s address.'),
        hint: message('It starts with https://.'),
      };
    } else if (host === null) {
      problem = BAD_PACKAGE_HOST;
    } else if (
      !changeSettings({ proxy: address, name: name.trim(), email: email.trim(), packageHost: host })
    ) {
      problem = {
        message: message('This browser would not store the setting.'),
        hint: message('It holds until you leave this page.'),
      };
    } else {
      onclose();
    }
  }

  async function forgetPackages(): Promise<void> {
    try {
      await removePackages();
    } catch {
      problem = {
        message: message('The packages could not be removed.'),
        hint: message('Reload, and try again.'),
      };
      return;
    }
    changeSettings({ agreedPackageHosts: [] });
  }
</script>

<Dialog title={t('Settings')} {onclose}>
  <LanguageField clearAddress={() => router.adjust({ lang: '' })} />
  <form onsubmit={save}>
    <Field
      label={t('Proxy')}
      bind:value={proxy}
      placeholder="https://proxy.example"
      help={t(
        'A git CORS proxy, used only when a host cannot be reached any other way. Whoever runs it can see which repositories you open, and all that is in them. Leave it empty to use none.',
      )}
    />
    <div class="fields">
      <Field
        label={t('Your name')}
        bind:value={name}
        placeholder="Treering"
        help={t('The author of commits that you add. Rewritten commits keep their own.')}
      />
      <Field label={t('Your email')} bind:value={email} />
    </div>
    <Field
      label={t('Package host')}
      bind:value={packageHost}
      placeholder={PUBLIC_PACKAGE_HOST}
      help={t('Where Result gets the packages that a project imports, once you have agreed to it.')}
    />
    {#if settings.agreedPackageHosts.length > 0}
      <p>
        <button type="button" onclick={forgetPackages}>
          {t('Remove loaded packages, and ask again')}
        </button>
      </p>
    {/if}
    {#each remembered as origin (origin)}
      <p>
        <button type="button" onclick={() => (remembered = forgetSignIn(origin))}>
          {t('Forget the token for {host}', { host: new URL(origin).host })}
        </button>
      </p>
    {/each}
    {#if problem}<Alert {problem} />{/if}
    <div class="actions">
      <button class="primary">{t('Save')}</button>
      <button type="button" onclick={onclose}>{t('Close')}</button>
    </div>
  </form>
</Dialog>
