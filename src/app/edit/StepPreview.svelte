<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import type { RenderedStep } from '../../render/tutorial.ts';
  import Rendered from '../reader/Rendered.svelte';
  import Alert from '../ui/Alert.svelte';
  import type { Editing } from './editing.svelte.ts';

  let { editing, key }: { editing: Editing; key: string } = $props();

  let preview = $state.raw<RenderedStep | Problem | null>(null);
  const { intro, changes } = $derived(
    preview && 'intro' in preview ? preview : { intro: '', changes: '' },
  );

  $effect(() => {
    void editing.state;
    const signal = getAbortSignal();
    void editing.session
      .preview(key)
      .catch(toProblem)
      .then((rendered) => {
        if (!signal.aborted) preview = rendered;
      });
  });
</script>

{#if preview && 'code' in preview}
  <Alert problem={preview} />
{:else if preview}
  <section class="draft-preview step" aria-label={t('Preview')}>
    <Rendered class="intro" html={intro} source={editing.listings} number={key} />
    <Rendered class="changes" html={changes} source={editing.listings} number={key} />
  </section>
{/if}
