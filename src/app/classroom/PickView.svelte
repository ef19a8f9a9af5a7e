<!-- A teacher ticks some lessons of a course, and gets a lesson of their own. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Pickable } from '../../engine/pick-lessons.ts';
  import { message, t } from '../../messages/messages.ts';
  import { depthOf, fullTitle } from '../../render/tutorial.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import Field from '../ui/Field.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import type { OpenTutorial } from '../workspace/open-tutorial.ts';

  let { tutorial, course }: { tutorial: OpenTutorial; course: string } = $props();

  const task = new Task();
  const ticked = new SvelteSet<string>();
  const usualName = untrack(() => t('Lessons from {course}', { course }));
  let entries = $state.raw<Pickable[]>([]);
  let name = $state(usualName);
  let query = $state('');

  const isIn = (lesson: Pickable, { number }: Pickable): boolean =>
    `${lesson.number}.`.startsWith(`${number}.`);
  const found = $derived.by(() => {
    const wanted = query.trim().toLowerCase();
    const named = entries.filter((entry) => fullTitle(entry).toLowerCase().includes(wanted));
    return entries.filter((entry) => entry.size === 0 && named.some((each) => isIn(entry, each)));
  });

  void task.run(message('Listing the lessons'), async (ask) => {
    entries = await ask(() => tutorial.session.lessonsToPick());
  });

  function tick(lessons: readonly Pickable[], isWanted: boolean): void {
    for (const { number } of lessons) {
      if (isWanted) ticked.add(number);
      else ticked.delete(number);
    }
  }

  function make(): void {
    const choice = { title: name.trim() || usualName, numbers: [...ticked] };
    void task.run(message('Making the lesson'), async (ask) => {
      const repo = await ask((port) => tutorial.session.pick(choice, port));
      router.go(hrefOf({ repo, view: 'edit' }));
    });
  }
</script>

<main class="page">
  <h2>{t('Pick lessons')}</h2>
  <p>
    {t(
      'Tick the lessons that you want. You get a copy of your own, to edit and give to a class. The names of the course’s authors and its licence go with it.',
    )}
  </p>
  <div class="fields">
    <Field label={t('Find a lesson')} type="search" bind:value={query} />
    <Field label={t('Name of your copy')} bind:value={name} />
  </div>
  <ul aria-label={t('Lessons')}>
    {#each entries as entry (entry.number)}
      {@const lessons = found.filter((lesson) => isIn(lesson, entry))}
      {@const count = lessons.filter(({ number }) => ticked.has(number)).length}
      {#if lessons.length > 0}
        <li style:--depth={depthOf(entry.number)}>
          <label class={['choice', { chapter: entry.size > 0 }]}>
            <input
              type="checkbox"
              indeterminate={count > 0 && count < lessons.length}
              bind:checked={() => count === lessons.length, (isWanted) => tick(lessons, isWanted)}
            />
            <span dir="auto">{fullTitle(entry)}</span>
          </label>
        </li>
      {/if}
    {/each}
  </ul>
  {#if entries.length > 0 && found.length === 0}
    <p role="status">{t('No lesson has that in its title.')}</p>
  {/if}
  <div class="finish">
    <button class="primary" disabled={ticked.size === 0 || task.isRunning} onclick={make}>
      {t('Make my copy')}
    </button>
    <span>
      {t('{n, plural, =0 {No lesson is} one {# lesson is} other {# lessons are}} ticked.', {
        n: ticked.size,
      })}
    </span>
    <TaskStatus {task} />
  </div>
</main>

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
    gap: 0 var(--space-4);
  }
  ul {
    margin: var(--space-3) 0;
    padding: 0;
    list-style: none;
  }
  li {
    padding-inline-start: calc(var(--depth) * var(--space-4));
  }
  .choice {
    display: flex;
    margin: 0;
    padding-block: var(--space-1);
    font-weight: 400;
    overflow-wrap: anywhere;
  }
  .chapter {
    font-weight: 600;
  }
  .finish {
    position: sticky;
    bottom: 0;
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-3);
    align-items: center;
    padding-block: var(--space-2);
    border-top: 1px solid var(--line);
    background: var(--paper);
  }
</style>
