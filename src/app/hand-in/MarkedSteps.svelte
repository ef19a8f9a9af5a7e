<!--
  Links to the steps that the teacher has marked. Marks for a step that is gone are shown in full
  here.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { ownerOf } from '../../exercise/stored-work.ts';
  import { t } from '../../messages/messages.ts';
  import { fullTitle } from '../../render/tutorial.ts';
  import type { ReaderState } from '../reader/reader-state.svelte.ts';
  import MarkCard from './MarkCard.svelte';
  import { TeacherMarks } from './teacher-marks.svelte.ts';

  let { reader }: { reader: ReaderState } = $props();

  const { source, progress, own } = untrack(() => reader);
  const marks = new TeacherMarks(ownerOf(own), progress.ready);
  const marked = $derived(source.contents.filter(({ id }) => marks.byStep?.has(id)));
  const gone = $derived(
    [...(marks.byStep ?? [])].filter(([id]) => !marked.some((entry) => entry.id === id)),
  );
</script>

{#if marks.byStep?.size}
  <details class="set-aside">
    <summary>
      {t('From your teacher: {n, plural, one {# step} other {# steps}}', { n: marks.byStep.size })}
    </summary>
    <ul>
      {#each marked as entry (entry.id)}
        <li>
          <button class="link" onclick={() => reader.openPanel(entry.number, { kind: 'do' })}>
            <bdi>{fullTitle(entry)}</bdi>
          </button>
        </li>
      {/each}
      {#each gone as [id, { title, mark, comment }] (id)}
        <li>{title || t('A step that was deleted')}<MarkCard {mark} {comment} /></li>
      {/each}
    </ul>
  </details>
{/if}
