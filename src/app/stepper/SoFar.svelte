<!-- What the program has printed and drawn up to a moment. -->
<script lang="ts">
  import type { Recorded } from '../../exercise/step-through/record-run.ts';
  import type { View } from '../../exercise/step-through/view.ts';
  import { t } from '../../messages/messages.ts';
  import { Picture } from '../../run/python/turtle/picture.ts';
  import { Scene } from '../../run/python/turtle/scene.ts';

  let { view, recorded, draws }: { view: View; recorded: Recorded; draws: boolean } = $props();
  const id = $props.id();
  let log = $state<HTMLElement>();

  const prints = $derived(recorded.moments.some(({ output }) => output));

  /** It has the size of the whole drawing from the start, so that it does not jump. */
  function showPicture(holder: HTMLElement): () => void {
    const scene = new Scene();
    for (const { drawn = [] } of recorded.moments) for (const each of drawn) scene.apply(each);
    const picture = new Picture(scene, recorded.files, () => picture.paint());
    const resizes = new ResizeObserver(() => picture.paint());
    holder.replaceChildren(picture.canvas);
    resizes.observe(picture.canvas);
    $effect(() => {
      picture.clear();
      for (const command of view.drawn) picture.apply(command);
      picture.paint();
    });
    return () => resizes.disconnect();
  }

  $effect(() => {
    void view;
    log?.scrollTo(0, log.scrollHeight);
  });
</script>

{#if draws}
  <div
    class="stepper-drawing"
    role="img"
    aria-label={t('The drawing so far')}
    {@attach showPicture}
  ></div>
{/if}
{#if prints || !draws}
  <div class="console">
    <h3 {id}>{t('Output')}</h3>
    <!-- The sentence about each moment says what is new here. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div role="log" aria-live="off" aria-labelledby={id} tabindex="0" bind:this={log}>
      {#each view.output as part, index (index)}<span class={part.kind}>{part.text}</span>{/each}
    </div>
  </div>
{/if}
