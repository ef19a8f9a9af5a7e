<!-- Around a file in Source: the steps that change it, and the step that wrote each line. -->
<script lang="ts">
  import { getAbortSignal, untrack, type Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import type { TreeFile } from '../../git/files.ts';
  import { t } from '../../messages/messages.ts';
  import {
    fullTitle,
    type FileStep,
    type FollowedFile,
    type LineOrigin,
  } from '../../render/tutorial.ts';
  import Alert from '../ui/Alert.svelte';
  import { originLinks } from './origin-links.ts';
  import { placeAt } from './place.ts';
  import type { ReaderState } from './reader-state.svelte.ts';

  interface Props {
    reader: ReaderState;
    number: string;
    file: TreeFile;
    children: Snippet;
  }
  let { reader, number, file, children }: Props = $props();
  type Control = 'earlier' | 'later' | 'list';

  const { code } = $derived(reader.source);
  /** Null where it waits for leave to download. */
  let followed = $state.raw<FollowedFile | null>();
  let problem = $state.raw<Problem | null>(null);
  let timesAsked = $state(0);
  let isListed = $state(false);
  const { steps = [], reached = 0 } = $derived(followed ?? ({} as Partial<FollowedFile>));
  const earlier = $derived(steps.slice(0, reached).findLast((step) => step.number !== number));
  const later = $derived(steps[reached]);

  $effect(() => {
    const options = { mayDownload: timesAsked > 0, signal: getAbortSignal() };
    followed = undefined;
    problem = null;
    untrack(() => code?.follow(number, file, options))?.then(
      (found) => (followed = found),
      (error) => {
        if (!options.signal.aborted) problem = toProblem(error);
      },
    );
  });

  function showStep({ number: step, path }: FileStep, focused: Control): void {
    reader.pointing = { number: step, path, isAside: true };
    reader.openPanel(step, { kind: 'source', path, focused });
  }

  function showLine(origin: LineOrigin): void {
    // On a small screen the panel would cover the diff.
    const isCovered = document.querySelector('main[inert]') !== null;
    reader.panel = isCovered ? null : { kind: 'source', path: origin.path };
    reader.pointing = origin;
    reader.go(placeAt(origin.number), 'focus');
  }

  /** Another step makes this panel anew, which would lose the focus. */
  const keepFocus: Attachment<HTMLElement> = (bar) => {
    const focused = reader.panel?.kind === 'source' && reader.panel.focused;
    if (!focused || document.activeElement !== document.body) return;
    const control = bar.querySelector<HTMLElement>(`.${focused}:enabled`);
    (control ?? bar.querySelector<HTMLElement>('.list'))?.focus();
  };

  function whatHappens({ status, path }: FileStep): string {
    if (status === 'added') return t('New');
    if (status === 'deleted') return t('Deleted');
    return status === 'renamed' ? t('Renamed to {path}', { path }) : '';
  }
</script>

{#if code}
  <div class="file-steps">
    {#if problem || followed === null}
      <button class="link" onclick={() => timesAsked++}>{t('Find the steps of this file')}</button>
    {:else if !followed}
      <span class="help patient" role="status">{t('Finding the steps of this file…')}</span>
    {:else if steps.length === 0}
      <span class="help">{t('No step changes this file.')}</span>
    {:else}
      <div role="group" aria-label={t('Steps of this file')} {@attach keepFocus}>
        <button class="list link" aria-expanded={isListed} onclick={() => (isListed = !isListed)}>
          {t('{n, plural, one {# step changes} other {# steps change}} this file', {
            n: steps.length,
          })}
        </button>
        <button
          class="earlier"
          disabled={!earlier}
          onclick={() => earlier && showStep(earlier, 'earlier')}
        >
          {t('Earlier')}
        </button>
        <button class="later" disabled={!later} onclick={() => later && showStep(later, 'later')}>
          {t('Later')}
        </button>
      </div>
      {#if isListed}
        <ol>
          {#each steps as step (step.number)}
            {@const entry = reader.entry(step.number)}
            <li>
              <button
                aria-current={step.number === number ? 'step' : undefined}
                onclick={() => showStep(step, 'list')}
              >
                <span dir="auto">
                  {entry && fullTitle(entry)} <small>{whatHappens(step)}</small>
                </span>
              </button>
            </li>
          {/each}
        </ol>
      {/if}
    {/if}
  </div>
  {#if problem}<Alert {problem} />{/if}
{/if}
<div
  class={{ 'has-origins': code }}
  {@attach followed &&
    originLinks({
      lines: followed.lines,
      number,
      entry: (each) => reader.entry(each),
      follow: showLine,
    })}
>
  {@render children()}
</div>
