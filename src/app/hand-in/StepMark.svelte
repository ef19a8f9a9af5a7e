<!-- What the teacher said of the step that is on the desk. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { answerTo } from '../../exercise/exercise.ts';
  import { ownerOf } from '../../exercise/stored-work.ts';
  import type { ReaderState } from '../reader/reader-state.svelte.ts';
  import MarkCard from './MarkCard.svelte';
  import { TeacherMarks } from './teacher-marks.svelte.ts';

  let { reader, number }: { reader: ReaderState; number: string } = $props();

  const { source, progress, own } = untrack(() => reader);
  const marks = new TeacherMarks(ownerOf(own), progress.ready);
  const index = $derived(source.contents.findIndex((entry) => entry.number === number));
  const said = $derived(
    marks.byStep?.get(source.contents[index]?.id ?? '') ??
      marks.byStep?.get(answerTo(source.contents, index).id),
  );
</script>

{#if said}<MarkCard mark={said.mark} comment={said.comment} />{/if}
