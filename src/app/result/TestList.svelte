<script lang="ts">
  import { say, t } from '../../messages/messages.ts';
  import type { Place, TestOutcome } from '../../run/protocol.ts';
  import PlaceLink from './PlaceLink.svelte';

  interface Props {
    tests: TestOutcome[];
    onplace?: (place: Place) => void;
    onstep?: (test: TestOutcome) => void;
  }
  let { tests, onplace, onstep }: Props = $props();
  const id = $props.id();

  const SIGNS = { passed: '✓', failed: '✗', skipped: '–' };
  const names = $derived({ passed: t('passed'), failed: t('failed'), skipped: t('skipped') });
</script>

<ul class="tests" aria-label={t('Tests')}>
  {#each tests as test, index (index)}
    <li class={test.outcome}>
      <span class="outcome">
        <span aria-hidden="true">{SIGNS[test.outcome]}</span>
        {names[test.outcome]}
      </span>
      <bdi id="{id}-{index}">{test.name}</bdi>
      {#if test.outcome === 'failed' || test.isUnsupported}
        {#if test.message}<pre>{say(test.message)}</pre>{/if}
        <PlaceLink place={test} {onplace} />
        {#if onstep && test.outcome === 'failed'}
          <button
            class="link steps-through"
            aria-describedby="{id}-{index}"
            onclick={() => onstep(test)}
          >
            {t('Step through')}
          </button>
        {/if}
      {/if}
    </li>
  {/each}
</ul>
