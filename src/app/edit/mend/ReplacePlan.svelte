<script lang="ts">
  import { message, t } from '../../../messages/messages.ts';
  import type { Place, ReplacePreview, Sample } from '../../../rewrite/draft/replace-preview.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Editing } from '../editing.svelte.ts';

  interface Props {
    editing: Editing;
    preview: ReplacePreview;
    replacement: string;
  }
  let { editing, preview, replacement }: Props = $props();

  const { places, samples, taken, namesake } = $derived(preview);
  const steps = $derived([...new Set(places.map(({ key }) => key))]);
  const paths = $derived(new Set(places.map(({ path }) => path)));
  const found = $derived.by(() => {
    const n = steps.length;
    if (!paths.has(null))
      return t(
        'Found in {files, plural, one {# file} other {# files}}, as written by {n, plural, one {# step} other {# steps}}.',
        { files: paths.size, n },
      );
    if (paths.size === 1)
      return t('Found in the prose, as written by {n, plural, one {# step} other {# steps}}.', {
        n,
      });
    return t(
      'Found in the prose and {files, plural, one {# file} other {# files}}, as written by {n, plural, one {# step} other {# steps}}.',
      { files: paths.size - 1, n },
    );
  });

  const nameOf = ({ path }: Place): string => path ?? t('title or prose');
  const namesIn = (step: string): string =>
    places
      .filter(({ key }) => key === step)
      .map(nameOf)
      .join(', ');

  function whereIs({ key, path, line }: Sample): string {
    const number = editing.row(key)?.number ?? '';
    if (!path) return t('step {number}, title or prose', { number });
    return t('step {number}, {path}, line {line}', { number, path, line });
  }
</script>

<section aria-label={t('What will change')}>
  {#if places.length === 0}
    <p role="status">
      {t('It is not in this step or any later one. Capital letters and spaces count.')}
    </p>
  {:else}
    <p role="status">{found}</p>
    {#if taken}
      <p class="alert" role="alert">
        <Sentence
          of={message(
            '<code>{name}</code> is in use already ({where}). Two things would have one name.',
            { name: taken.found, where: whereIs(taken) },
          )}
        />
      </p>
    {/if}
    {#if namesake}
      <p class="help">
        <Sentence
          of={message('Files keep their names, <code>{namesake}</code> among them.', { namesake })}
        />
      </p>
    {/if}
    <ul class="replaced-lines">
      {#each samples as sample, at (at)}
        <li>
          <span class="help">{whereIs(sample)}</span>
          <code>{sample.lead}<del>{sample.found}</del><ins>{replacement}</ins>{sample.tail}</code>
        </li>
      {/each}
    </ul>
    <details>
      <summary>{t('Every step and file')}</summary>
      <ul>
        {#each steps as step (step)}<li>{editing.label(step)}: {namesIn(step)}</li>{/each}
      </ul>
    </details>
  {/if}
</section>
