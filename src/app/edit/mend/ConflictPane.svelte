<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../../messages/messages.ts';
  import type { Editing } from '../editing.svelte.ts';
  import { canStand, resolutionOf, resumed, type ConflictAnswer } from './conflict-answers.ts';
  import ConflictFile from './ConflictFile.svelte';
  import { KeptAnswers, type KeptAnswer } from './kept-answers.ts';
  import OtherAnswers from './OtherAnswers.svelte';

  let props: { editing: Editing; step: string } = $props();

  // Read once, because Resolve finishes after another step has been chosen.
  const { editing, step } = untrack(() => props);
  let files = $state.raw<ConflictAnswer[]>([]);
  let isKept = $state(true);
  let isResolving = $state(false);
  let needsUtf8 = $state(false);
  /** Counts the times that an editor has to show another text. */
  let swaps = $state(0);

  const kept = new KeptAnswers(editing.entry, step);

  void Promise.all([editing.mending.conflicts(), kept.resume()]).then(([conflicts, given]) => {
    files = conflicts.map((conflict) => resumed(conflict, given.get(conflict.path)));
  });

  async function answered(index: number, file: ConflictAnswer): Promise<void> {
    files = files.with(index, file);
    isKept = await kept.keep(file);
  }

  function use(other: KeptAnswer): void {
    const given = kept.take(other);
    files = files.map((file) =>
      file.path === other.path ? { ...resumed(file, given), answer: 'typed' } : file,
    );
    swaps++;
  }

  async function resolve(asUtf8: boolean): Promise<void> {
    isResolving = true;
    const given = files;
    const isDone = await editing.do({
      kind: 'resolve',
      conflicts: files.map(({ id }) => id),
      answers: files.map((file) => resolutionOf(file, asUtf8)),
      standing: files.filter((file) => file.isStanding && canStand(file)).map(({ path }) => path),
    });
    isResolving = false;
    needsUtf8 = editing.task.problem?.code === 'cannot-encode';
    if (!isDone) return;
    for (const file of given) kept.release(file);
  }
</script>

<div class="alert" role="alert">
  <p><strong>{t('This step no longer fits the steps before it.')}</strong></p>
  <p>
    {t(
      'They have changed since it was written, in a place that it changes too. Nothing is lost. Say what each file should have, or undo.',
    )}
  </p>
</div>
{#key swaps}
  {#each files as file, index (index)}
    <ConflictFile {file} onchange={(changed) => answered(index, changed)} />
  {/each}
{/key}
{#if files.length > 0}<OtherAnswers {kept} {files} onuse={use} />{/if}
{#if !isKept}
  <p class="alert" role="alert">
    {t('This browser has no room to store your answer. Press Resolve before you close the page.')}
  </p>
{/if}
<div class="actions">
  <button
    class="primary"
    disabled={isResolving || files.length === 0 || files.some(({ answer }) => !answer)}
    onclick={() => resolve(false)}
  >
    {t('Resolve')}
  </button>
  {#if needsUtf8}
    <button disabled={isResolving} onclick={() => resolve(true)}>{t('Save as UTF-8')}</button>
  {/if}
  {#if editing.state.undo[0]}<button onclick={() => editing.do({ kind: 'travel', by: -1 })}>
      {t('Undo: {name}', { name: editing.state.undo[0] })}
    </button>{/if}
</div>
