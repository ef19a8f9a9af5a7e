<!-- One lesson on its own: as a file, as a link, or on paper. -->
<script lang="ts">
  import type { SheetKind } from '../../engine/packed-lesson.ts';
  import type { Class, ClassLesson } from '../../library/classes.ts';
  import { message, t } from '../../messages/messages.ts';
  import { PageTask } from '../engine-client/page-task.ts';
  import PrintView from '../export/PrintView.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { alone, choiceOf, download, linkTo, printed } from './hand-out.ts';
  import ShareDialog from './ShareDialog.svelte';

  interface Props {
    lesson: ClassLesson;
    /** The class that it is in. */
    shown: Class;
    describedBy: string;
  }
  let { lesson, shown, describedBy }: Props = $props();

  const PACKING = message('Packing the lesson');
  const task = new PageTask();
  const button = $derived({ class: 'link', 'aria-describedby': describedBy });
  let link = $state('');
  let sheet = $state.raw<{ title: string; pages: string[] } | null>(null);

  function save(): void {
    void task.runHere(PACKING, (job, ask) => download('file', alone(lesson, shown), job, ask));
  }

  function makeLink(): void {
    void task.runHere(PACKING, async (job, ask) => {
      link = await linkTo(alone(lesson, shown), job, ask);
    });
  }

  function print(kind: SheetKind): void {
    void task.run(message('Laying out the pages'), async (ask) => {
      sheet = await printed(kind, choiceOf(lesson, shown.answers), ask);
    });
  }
</script>

<p>
  <button {...button} onclick={save}>{t('Download this lesson')}</button>
  <button {...button} onclick={makeLink}>{t('Make a link')}</button>
  <button {...button} onclick={() => print('worksheet')}>{t('Print worksheet')}</button>
  <button {...button} onclick={() => print('answers')}>{t('Print answer sheet')}</button>
</p>
<TaskStatus {task} />
{#if link}<ShareDialog href={link} holdsLesson onclose={() => (link = '')} />{/if}
{#if sheet}<PrintView {...sheet} onclose={() => (sheet = null)} />{/if}

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    column-gap: var(--space-4);
    margin: 0;
    font-size: 0.9375rem;
  }
</style>
