<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { message, say, t } from '../../messages/messages.ts';
  import type { Offers } from '../../outline/offers.ts';
  import { runJob } from '../engine-client/engine-client.ts';
  import { router } from '../routing/router.svelte.ts';
  import Sentence from '../ui/Sentence.svelte';
  import type { OpenTutorial } from './open-tutorial.ts';
  import { STRUCTURES } from './structures.ts';

  let { tutorial }: { tutorial: OpenTutorial } = $props();

  let offers = $state.raw<Offers | null>(null);
  const [best, ...others] = $derived(offers?.branches ?? []);

  $effect(() => {
    const { session } = tutorial;
    // An offer that cannot be worked out is not worth an alert.
    runJob((port) => session.offers(port), getAbortSignal()).then(
      (found) => (offers = found),
      () => {},
    );
  });
</script>

{#snippet offer({ from, to, size }: Offers['branches'][number], isPrimary: boolean)}
  <a
    class={{ button: isPrimary, primary: isPrimary }}
    href={router.href({ from, to })}
    onclick={router.follow}
  >
    {isPrimary ? t('Read {branch} ({size})', { branch: to, size }) : `${to} (${say(size)})`}
  </a>
{/snippet}

{#if best && offers?.isUrgent}
  <section class="elsewhere" aria-labelledby="offer-title">
    <h2 id="offer-title">{t('The tutorial seems to be on another branch')}</h2>
    <p>
      <Sentence
        of={message('There is next to nothing on <code>{branch}</code>, where you are now.', {
          branch: tutorial.info.to,
        })}
      />
    </p>
    {@render offer(best, true)}
    {#if others.length > 0}
      <ul aria-label={t('Other branches')}>
        {#each others as other (other.to)}<li>{@render offer(other, false)}</li>{/each}
      </ul>
    {/if}
  </section>
{:else if best || offers?.structure}
  <p class="notice">
    {#if best}
      {t('The tutorial may be on another branch:')} {@render offer(best, false)}
    {:else if offers?.structure}
      {t('This may be a course:')}
      <a href={router.href({ structure: offers.structure })} onclick={router.follow}>
        {say(STRUCTURES[offers.structure].label)}
      </a>
    {/if}
    <button class="link" onclick={() => (offers = null)}>{t('No, thanks')}</button>
  </p>
{/if}

<style>
  .elsewhere {
    padding: var(--space-5) var(--margin);
    border-bottom: 1px solid var(--line);
    background: var(--accent-wash);
  }
  h2,
  .elsewhere p {
    margin: 0 0 var(--space-3);
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
    margin: var(--space-4) 0 0;
    padding: 0;
    font-size: 0.875rem;
    list-style: none;
  }
  .notice button {
    margin-inline-start: var(--space-3);
  }
</style>
