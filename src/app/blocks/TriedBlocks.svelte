<!-- Puts a control under each block of a written lesson. The lesson's HTML comes from the renderer, not from Svelte. -->
<script lang="ts">
  import { mount, unmount, untrack } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { openExercise } from '../../exercise/exercise.ts';
  import { workKey } from '../../exercise/stored-work.ts';
  import { BLOCK_CLASS, type Block } from '../../render/blocks/block.ts';
  import type { Snapshots } from '../../render/tutorial.ts';
  import { LearnerCopy } from '../learner/learner-copy.svelte.ts';
  import type { ReaderState } from '../reader/reader-state.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import type { LoadEditor } from '../ui/code-editor.ts';
  import { LessonBlocks } from './lesson-blocks.svelte.ts';
  import TriedBlock from './TriedBlock.svelte';

  interface Props {
    reader: ReaderState;
    snapshots: Snapshots;
    number: string;
    /** The step's element. */
    article: HTMLElement;
    loadEditor: LoadEditor;
  }
  let { reader, snapshots, number, article, loadEditor }: Props = $props();
  let blocks = $state.raw<LessonBlocks | null>(null);
  let problem = $state.raw<Problem | null>(null);

  async function load(): Promise<void> {
    const { source, own, progress } = reader;
    const index = source.contents.findIndex((entry) => entry.number === number);
    const exercise = await openExercise(source, snapshots, number);
    await progress.ready;
    blocks = new LessonBlocks(await LearnerCopy.open(exercise, workKey(own, index, 'try')));
  }
  untrack(load).catch((error) => (problem = toProblem(error)));

  function addControls(lesson: LessonBlocks): () => void {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- Nothing is drawn from it.
    const mounted = new Map<HTMLElement, ReturnType<typeof mount>>();
    const follow = (): void => {
      const holders = [...article.querySelectorAll<HTMLElement>(`.${BLOCK_CLASS}`)];
      if (holders.every((holder) => mounted.has(holder))) return;
      for (const [holder, control] of mounted) {
        if (holder.isConnected) continue;
        mounted.delete(holder);
        void unmount(control);
      }
      lesson.written = holders.map(({ dataset }) => JSON.parse(dataset.block ?? '') as Block);
      for (const [index, target] of holders.entries()) {
        const props = { blocks: lesson, index, snapshots, loadEditor, holder: target };
        if (!mounted.has(target)) mounted.set(target, mount(TriedBlock, { target, props }));
      }
    };
    follow();
    // "Show more of this long text" brings further blocks.
    const observer = new MutationObserver(follow);
    observer.observe(article, { childList: true, subtree: true });
    const stopWatching = lesson.copy.watch(() => {});
    return () => {
      observer.disconnect();
      stopWatching();
      for (const control of mounted.values()) void unmount(control);
    };
  }

  $effect(() => {
    const lesson = blocks;
    if (lesson) return untrack(() => addControls(lesson));
  });
</script>

{#if problem}<Alert {problem} />{/if}
