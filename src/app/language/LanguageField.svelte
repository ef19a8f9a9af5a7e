<!--
  The choice of language. It applies at once, since whoever needs it may not be able to read "Save".
-->
<script lang="ts">
  import { message, t } from '../../messages/messages.ts';
  import { changeSettings, settings } from '../settings/settings.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Globe from './Globe.svelte';
  import { language } from './language.svelte.ts';
  import LanguageOptions from './LanguageOptions.svelte';

  /** `clearAddress` removes `lang=` from the address, where it would override the choice. */
  let { clearAddress }: { clearAddress: () => void } = $props();
  const id = $props.id();

  const NOT_LOADED = {
    message: message('That language could not be loaded.'),
    hint: message('Check your connection, and choose it again.'),
  };
  const isInAddress = (): boolean => Boolean(new URLSearchParams(location.search).get('lang'));
  let chosen = $state(isInAddress() ? language.tag : settings.language);
  let hasFailed = $state(false);

  async function choose(tag: string): Promise<void> {
    const before = settings.language;
    chosen = tag;
    changeSettings({ language: tag });
    if (isInAddress()) clearAddress();
    hasFailed = !(await language.loadWhole());
    if (!hasFailed || chosen !== tag) return;
    chosen = before;
    changeSettings({ language: before });
  }
</script>

<div class="field">
  <label for={id}><Globe />{t('Language')}</label>
  <select {id} aria-describedby="{id}-help" bind:value={() => chosen, choose}>
    <option value="">
      {language.ofClass() ? t('The class’s language') : t('The browser’s language')}
    </option>
    <LanguageOptions />
  </select>
  <p id="{id}-help" class="help">
    {t('The translations from English were made by an AI model, and may have mistakes.')}
  </p>
</div>
{#if hasFailed}<Alert problem={NOT_LOADED} />{/if}
