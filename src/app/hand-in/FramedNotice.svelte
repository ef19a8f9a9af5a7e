<script lang="ts">
  import { say, t } from '../../messages/messages.ts';
  import { forgetsAfterTheVisit, whenItForgets } from '../offline/safari.ts';

  /** The reader changes the address without a word to this notice. */
  function aim({ currentTarget }: Event & { currentTarget: HTMLAnchorElement }): void {
    currentTarget.href = location.href;
  }
</script>

{#if forgetsAfterTheVisit()}
  <p>
    {say(whenItForgets())}
    {t('In its own tab it lasts longer. Take it along with Download my work.')}
    <a href={location.href} target="_blank" rel="noopener" onpointerdown={aim} onfocus={aim}>
      {t('Open it in its own tab')}
    </a>
  </p>
{/if}

<style>
  p {
    margin: 0;
    padding: var(--space-1) var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--wash);
    font-size: 0.875rem;
  }
</style>
