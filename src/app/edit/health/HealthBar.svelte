<script lang="ts">
  import { say } from '../../../messages/messages.ts';
  import { draftHost } from '../../workspace/drafts.svelte.ts';
  import { getAbortSignal, untrack } from 'svelte';
  import { count } from '../../../base/words.ts';
  import { FINAL } from '../../../rewrite/draft/draft.ts';
  import Rendered from '../../reader/Rendered.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Editing } from '../editing.svelte.ts';
  import CheckDialog from './CheckDialog.svelte';
  import FixesDialog from './FixesDialog.svelte';
  import FlagsDialog from './FlagsDialog.svelte';
  import './health.css';
  import { stepNumbers } from './step-numbers.ts';

  let { editing }: { editing: Editing } = $props();

  const { isLesson } = draftHost();
  const { health } = $derived(editing);
  const { rows, differing } = $derived(editing.state);
  const flagged = $derived(
    rows.filter(({ key }) => health.flagsOf(key).length > 0 || health.fails(key)),
  );
  const isSound = $derived(flagged.length === 0 && !health.isExamining && !health.problem);
  let dialog = $state<'difference' | 'flags' | 'check' | 'fixes' | null>(null);

  $effect.pre(() => {
    void editing.state;
    const signal = getAbortSignal();
    void untrack(() => health.examine(signal));
  });

  function close(): void {
    dialog = null;
  }
</script>

<div class="health-bar">
  <p hidden={isLesson && !isSound && !editing.conflict}>
    {#if editing.conflict}
      {@const { key, number } = editing.conflict}
      <button class="link warning" onclick={() => (editing.selected = [key])}>
        Step {number} has a conflict
      </button>
    {:else if isLesson}
      {#if isSound}<span class="sign" aria-hidden="true">✓</span> No step looks broken.{/if}
    {:else if differing?.length}
      <button class="link" onclick={() => (dialog = 'difference')}>
        The final files differ from the source’s ({count(differing.length, 'file')})
      </button>
    {:else}
      <span class="sign" aria-hidden="true">{isSound ? '✓' : ''}</span> The final files are the same as
      the source’s.
    {/if}
  </p>
  {#if health.changed.length > 0}<p>Files changed in {stepNumbers(rows, health.changed)}.</p>{/if}
  <p aria-live="polite">
    {#if flagged[0]}
      {@const [flag] = health.flagsOf(flagged[0].key)}
      <button class="link warning" onclick={() => (dialog = 'flags')}>
        {count(flagged.length, 'step is', 'steps are')} flagged
      </button>
      Step {flagged[0].number}: {flag?.message ?? 'It fails when it is run.'}
    {/if}
  </p>
  {#if health.problem}<p class="warning" role="alert">{say(health.problem.message)}</p>{/if}
</div>
<button class="check-all" onclick={() => (dialog = 'check')}>Check all steps</button>
<button disabled={Boolean(editing.conflict)} onclick={() => (dialog = 'fixes')}>
  Absorb all fixes
</button>

{#if dialog === 'difference'}
  <Dialog title="From the source’s final files to yours" onclose={close}>
    {#await editing.session.preview(FINAL) then { changes }}
      <Rendered class="changes" html={changes} source={editing.listings} number={FINAL} />
    {/await}
    <button onclick={close}>Close</button>
  </Dialog>
{:else if dialog === 'flags'}
  <FlagsDialog {editing} onclose={close} />
{:else if dialog === 'check'}
  <CheckDialog {editing} onclose={close} />
{:else if dialog === 'fixes'}
  <FixesDialog {editing} onclose={close} />
{/if}
