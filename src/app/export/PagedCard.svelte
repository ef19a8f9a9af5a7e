<script lang="ts">
  import type { Remote } from 'comlink';
  import type { ExportSession } from '../../engine/export-session.ts';
  import { t } from '../../messages/messages.ts';
  import type { Ticks } from '../../publish/outgoing/offer.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import Field from '../ui/Field.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import PagedActions from './PagedActions.svelte';

  interface Props {
    exports: Promise<Remote<ExportSession>>;
    ticks: Ticks;
    title: string;
    /** What the tutorial holds, as a sentence. */
    contents: string;
    /** How many commits are under a guide's “Other changes”. */
    outsideGuide: number;
  }
  let { exports, ticks, title, contents, outsideGuide }: Props = $props();

  const task = new Task();
  let author = $state('');
  let withOtherChanges = $state(false);
  const options = $derived({ title, author, withOtherChanges });
  const leftOut = $derived(
    outsideGuide > 0 && !withOtherChanges ? ` ${t('“Other changes” is left out.')}` : '',
  );
</script>

<section class="card" aria-labelledby="paged-title">
  <h3 id="paged-title">{t('An e-book, or paper')}</h3>
  <p>
    {t(
      'The tutorial as a book, with a title page, contents and every step expanded. For a PDF, open Print view.',
    )}
  </p>
  <Field
    label={t('Name on the cover')}
    bind:value={author}
    placeholder={t('Whoever wrote the steps')}
  />
  {#if outsideGuide > 0}
    <label class="choice">
      <input
        type="checkbox"
        aria-describedby="other-changes-help"
        bind:checked={withOtherChanges}
      />
      {t('Include “Other changes”')}
    </label>
    <p id="other-changes-help" class="help">
      {t(
        '{n, plural, one {# commit} other {# commits}} at the end that the guide does not point at.',
        { n: outsideGuide },
      )}
    </p>
  {/if}
  <div class="actions">
    <PagedActions
      {task}
      {title}
      labels={{ epub: t('Download EPUB'), print: t('Print view') }}
      epub={async (port) => (await exports).exportEpub(options, ticks, port)}
      contents={() => contents + leftOut}
      printed={async (port) => (await exports).printedPages(options, ticks, port)}
    />
  </div>
  <TaskStatus {task} />
</section>
