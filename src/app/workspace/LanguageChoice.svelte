<!-- Offers a course's translations, each under its own name. The interface keeps its language. -->
<script lang="ts">
  import { ownName } from '../../messages/languages.ts';
  import { t } from '../../messages/messages.ts';
  import { router } from '../routing/router.svelte.ts';

  let { shown, all }: { shown: string; all: readonly string[] } = $props();

  function nameOf(tag: string): string {
    if (tag === 'und') return t('As it was written');
    const { language } = new Intl.Locale(tag);
    const hasKin = all.some((other) => other !== tag && other.split('-')[0] === language);
    return ownName(hasKin ? tag : language);
  }
</script>

<label>
  {t('Course language')}
  <select
    value={shown}
    onchange={(event) => router.adjust({ translation: event.currentTarget.value })}
  >
    {#each all as tag (tag)}<option value={tag} lang={tag}>{nameOf(tag)}</option>{/each}
  </select>
</label>

<style>
  label {
    display: flex;
    flex-direction: row;
    align-items: center;
    gap: var(--space-2);
    margin: 0;
    font-weight: normal;
  }
  select {
    width: auto;
    max-width: 9rem;
    padding-block: var(--space-1);
  }
</style>
