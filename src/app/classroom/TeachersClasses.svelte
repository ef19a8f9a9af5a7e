<!-- On the start page: each class that was made on this device. -->
<script lang="ts">
  import type { Class } from '../../library/classes.ts';
  import { message, t } from '../../messages/messages.ts';
  import { PageTask } from '../engine-client/page-task.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { readClasses } from './class-plan.svelte.ts';
  import { GIVE_VIEW } from './give-address.ts';
  import { nameOf } from './class-changes.ts';
  import { markClass } from './mark-class.ts';

  const packing = new PageTask();
  let classes = $state.raw<Class[]>([]);

  /** Errors are ignored here, since the Library reports any problem with storage. */
  async function list(): Promise<void> {
    ({ classes } = await readClasses().catch(() => ({ classes: [] })));
  }
  void list();

  function publish(sent: Class): void {
    void packing.runHere(message('Packing the lessons'), async (job, ask) => {
      const { download } = await import('./hand-out.ts');
      return download(sent.sentAs ?? 'file', sent, job, ask);
    });
  }
</script>

<svelte:window onfocus={list} />

{#if classes.length > 0}
  <section class="card" aria-labelledby="classes-title">
    <h2 id="classes-title">{t('Your classes')}</h2>
    <ul class="rows">
      {#each classes as each (each.id)}
        {@const name = `class-${each.id}`}
        <li>
          <div>
            <a
              id={name}
              href={hrefOf({ view: GIVE_VIEW })}
              data-wants={each.id}
              onclick={router.follow}
            >
              <bdi>{nameOf(each)}</bdi>
            </a>
            <p class="help">
              {t(
                '{n, plural, one {# lesson} other {# lessons}}, with answers {answers, select, shown {shown} request {given on request} other {left out}}',
                { n: each.lessons.length, answers: each.answers },
              )}
            </p>
          </div>
          {#if each.sentAs}
            <button
              aria-describedby={name}
              disabled={packing.isRunning || each.lessons.length === 0}
              onclick={() => publish(each)}
            >
              {t('Publish again')}
            </button>
          {/if}
          <button aria-describedby={name} onclick={() => markClass(each)}>
            {t('Mark their work')}
          </button>
        </li>
      {/each}
    </ul>
    <TaskStatus task={packing} />
  </section>
{/if}

<style>
  .rows > li > div {
    flex-basis: 13rem;
  }
  a {
    font-weight: 600;
  }
</style>
