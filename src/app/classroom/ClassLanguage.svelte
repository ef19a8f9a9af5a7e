<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import LanguageOptions from '../language/LanguageOptions.svelte';

  /** `language` is empty if the class has not set one. */
  let { language = $bindable() }: { language: string } = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{t('Language of the class')}</label>
  <select {id} aria-describedby="{id}-help" bind:value={language}>
    <option value="">{t('Each learner’s own')}</option>
    <LanguageOptions />
  </select>
  <p id="{id}-help" class="help">
    {t('For Treering’s buttons and messages. A learner can choose another in Settings.')}
  </p>
</div>
