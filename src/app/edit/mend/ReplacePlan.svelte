<script lang="ts">
  import { count } from '../../../base/words.ts';
  import type { Place, ReplacePreview, Sample } from '../../../rewrite/draft/replace-preview.ts';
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
    if (!paths.has(null)) return count(paths.size, 'file');
    return paths.size === 1 ? 'the prose' : `the prose and ${count(paths.size - 1, 'file')}`;
  });

  const nameOf = ({ path }: Place): string => path ?? 'title or prose';
  const namesIn = (step: string): string =>
    places
      .filter(({ key }) => key === step)
      .map(nameOf)
      .join(', ');
  const whereIs = (sample: Sample): string =>
    `step ${editing.row(sample.key)?.number}, ${nameOf(sample)}${sample.path ? `, line ${sample.line}` : ''}`;
</script>

<section aria-label="What will change">
  {#if places.length === 0}
    <p role="status">It is not in this step or any later one. Capital letters and spaces count.</p>
  {:else}
    <p role="status">Found in {found}, as written by {count(steps.length, 'step')}.</p>
    {#if taken}
      <p class="alert" role="alert">
        <code>{taken.found}</code> is in use already ({whereIs(taken)}). Two things would have one
        name.
      </p>
    {/if}
    {#if namesake}
      <p class="help">Files keep their names, <code>{namesake}</code> among them.</p>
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
      <summary>Every step and file</summary>
      <ul>
        {#each steps as step (step)}<li>{editing.label(step)}: {namesIn(step)}</li>{/each}
      </ul>
    </details>
  {/if}
</section>
