<script lang="ts">
  import { list, say, t } from '../../../messages/messages.ts';
  import Lazy from '../../ui/Lazy.svelte';
  import {
    canStand,
    optionsFor,
    resultOf,
    type Answer,
    type ConflictAnswer,
  } from './conflict-answers.ts';
  import Versions from './Versions.svelte';

  let { file, onchange }: { file: ConflictAnswer; onchange: (file: ConflictAnswer) => void } =
    $props();

  const MARKERS = ['<<<<<<<', '=======', '>>>>>>>'];
  const group = $props.id();
  /** Counts choices, so that the editor's text is replaced after a choice, but not after typing. */
  let choices = $state(0);
  /** Read-only while another answer is chosen, since typing would overwrite what was typed before. */
  const isLocked = $derived(file.typed !== null && file.answer !== 'typed');

  function choose(answer: Answer): void {
    onchange({ ...file, answer, isStanding: answer === 'words' });
    choices++;
  }

  function startOver(): void {
    onchange({ ...file, typed: null, isOutdated: false });
    choices++;
  }
</script>

<fieldset class="conflict-file">
  <legend><code>{file.path}</code>: {say(file.reason)}</legend>
  {#each file.stretches as stretch, at (at)}<Versions {stretch} />{/each}
  {#if file.disputes > file.stretches.length}
    <p class="help">
      {t('And {n, plural, one {# more place} other {# more places}}.', {
        n: file.disputes - file.stretches.length,
      })}
    </p>
  {/if}
  {#if file.movedTo.length > 0}
    <p>
      {t('This step moves those lines out of {path}. The earlier change can go with them.', {
        path: file.path,
      })}
    </p>
  {/if}
  {#each optionsFor(file) as [answer, label] (answer)}
    <label class="choice">
      <input
        type="radio"
        name={group}
        checked={file.answer === answer}
        onchange={() => choose(answer)}
      />
      {say(label)}
    </label>
  {/each}
  {#if canStand(file)}
    <div>
      <label class="choice">
        <input
          type="checkbox"
          checked={file.isStanding}
          onchange={({ currentTarget }) => onchange({ ...file, isStanding: currentTarget.checked })}
        />
        {t('Do this for the later steps too')}
      </label>
    </div>
  {/if}
  <!-- No editor for 'follow': it changes two files, and typing would keep only this one's half. -->
  {#if file.marked !== null && file.answer && file.answer !== 'follow'}
    <p class="help">
      <strong>{t('The result.')}</strong>
      {#if isLocked}
        {t('What you typed is kept under “Write it myself”.')}
      {:else if file.answer !== 'typed'}
        {t('You can type in it. Lines that are struck out will go.')}
      {:else if file.isOutdated}
        {t('You typed this before the steps last changed, so check that nothing is missing.')}
      {:else}
        {t('Leave the file as it should be after this step, with no lines of {markers}.', {
          markers: list(MARKERS, 'or'),
        })}
        {#if file.mergedByWords}{t(
            'The changes in {n, plural, one {# place} other {# places}} are combined already.',
            { n: file.mergedByWords },
          )}{/if}
      {/if}
    </p>
    <Lazy load={() => import('./ResultEditor.svelte')}>
      {#snippet children(ResultEditor)}
        {#key choices}
          <ResultEditor
            path={file.path}
            original={file.results.ours ?? ''}
            text={resultOf(file)}
            {isLocked}
            onchange={(typed: string) => onchange({ ...file, answer: 'typed', typed })}
          />
        {/key}
      {/snippet}
    </Lazy>
    {#if file.answer === 'typed' && file.typed !== null}
      <div class="actions"><button onclick={startOver}>{t('Throw away what I typed')}</button></div>
    {/if}
  {/if}
</fieldset>
