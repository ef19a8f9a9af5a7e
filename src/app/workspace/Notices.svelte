<!-- What a reader has to know about this copy or this range. Most of the time there is nothing. -->
<script lang="ts">
  import type { RepositoryInfo } from '../../engine/repository-session.ts';
  import type { TutorialInfo } from '../../engine/tutorial-session.ts';
  import { say, t } from '../../messages/messages.ts';
  import { isCourse } from '../../outline/outline.ts';
  import { router } from '../routing/router.svelte.ts';
  import GuessedStart from './GuessedStart.svelte';

  let { info, tutorial }: { info: RepositoryInfo; tutorial: TutorialInfo } = $props();

  const MOST_FAULTS = 3;
  const faults = $derived(tutorial.faults ?? []);
</script>

{#if !info.isStored}
  <p class="notice" role="alert">
    {t(
      'This browser does not let Treering store anything. You can read and export, but nothing will be here next time.',
    )}
  </p>
{/if}
{#if faults.length > 0}
  <div class="notice" role="alert">
    {isCourse(tutorial.structure)
      ? t('The course has {n, plural, one {# mistake} other {# mistakes}}.', { n: faults.length })
      : t('The course cannot be read, so this is the history.')}
    {#each faults.slice(0, MOST_FAULTS) as fault, index (index)}<div>{say(fault)}</div>{/each}
  </div>
{/if}
{#if info.isShallow}
  <p class="notice">
    {t(
      'This is a shallow copy: its earliest history is missing, so the first step shows all that came before.',
    )}
  </p>
{/if}
{#if tutorial.guessedLength}
  <GuessedStart tip={tutorial.tip} length={tutorial.guessedLength} />
{/if}
<!--
  Not shown in History, which acts on whole branches, nor for a draft, which has its own range.
-->
{#if tutorial.narrowed && router.address.view !== 'history' && !router.address.draft}
  <p class="notice">
    {say(tutorial.narrowed)}
    <a href={router.href({ view: 'versions' })} onclick={router.follow}>{t('Change the range')}</a>.
  </p>
{/if}
