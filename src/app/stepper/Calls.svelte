<!-- The calls in progress, each with its variables. -->
<script lang="ts">
  import { callName, sharingOf } from '../../exercise/step-through/narration.ts';
  import type { View } from '../../exercise/step-through/view.ts';
  import { say, t } from '../../messages/messages.ts';
  import { keepInSight } from './keep-in-sight.ts';

  let { view }: { view: View } = $props();
  const id = $props.id();
  const { kind, value, call: current } = $derived(view.moment);
  let region: HTMLElement;

  $effect(() => {
    void view;
    const running = region.querySelector('.running');
    const changed = running?.querySelector('.changed dd') ?? region.querySelector('.changed dd');
    for (const element of [running, changed]) if (element) keepInSight(element);
  });
</script>

<div class="stepper-calls">
  <h3 {id}>{t('Variables')}</h3>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div role="region" aria-labelledby={id} tabindex="0" bind:this={region}>
    {#each view.calls as call, at (call.id)}
      {@const isRunning = call.id === current}
      {#if at === 1 && view.unlisted > 0}
        <p class="help">
          {t('{n, plural, one {# more call is} other {# more calls are}} waiting.', {
            n: view.unlisted,
          })}
        </p>
      {/if}
      <div class={['call', { running: isRunning }]}>
        <h4>
          {call.name ? say(callName(call.name)) : call.path}
          {#if !isRunning && call.isWaiting}
            <span class="help">{t('waits at line {line}', { line: call.line })}</span>
          {/if}
        </h4>
        <dl>
          {#each call.variables as { name, text, change, was, sameAs } (name)}
            <div class={{ changed: change }}>
              <dt>{name}</dt>
              <dd>
                <code dir="ltr">{text}</code>
                {#if change === 'new'}<span class="badge">{t('new')}</span>{/if}
                {#if was !== undefined}<span class="badge">{t('was {was}', { was })}</span>{/if}
                {#if sameAs}<span class="help">{say(sharingOf(sameAs))}</span>{/if}
              </dd>
            </div>
          {/each}
          {#if isRunning && value && (kind === 'return' || kind === 'yield')}
            <div class="changed result">
              <dt>{kind === 'return' ? t('returns') : t('yields')}</dt>
              <dd><code dir="ltr">{value}</code></dd>
            </div>
          {/if}
        </dl>
        {#if view.calls.length === 1 && call.variables.length === 0}
          <p class="help">{t('There are none yet.')}</p>
        {/if}
      </div>
    {/each}
  </div>
</div>
