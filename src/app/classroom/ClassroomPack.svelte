<script lang="ts">
  import { untrack } from 'svelte';
  import type { Class } from '../../library/classes.ts';
  import { message, t } from '../../messages/messages.ts';
  import { PageTask } from '../engine-client/page-task.ts';
  import { router } from '../routing/router.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import AnswersChoice from './AnswersChoice.svelte';
  import { nameOf } from './class-changes.ts';
  import { ClassPlan, type OpenLesson } from './class-plan.svelte.ts';
  import ClassLanguage from './ClassLanguage.svelte';
  import ClassLessons from './ClassLessons.svelte';
  import ClassName from './ClassName.svelte';
  import { download, type SentAs } from './hand-out.ts';
  import { markClass } from './mark-class.ts';

  /** `current` is the open tutorial, which is in the class already. */
  let { current, isMain = false }: { current?: OpenLesson; isMain?: boolean } = $props();

  const id = $props.id();
  const plan = new ClassPlan();
  const packing = new PageTask();
  const isStored = $derived(plan.classes.some((each) => each.id === plan.shown?.id));
  void plan.load(
    untrack(() => current),
    router.wanted,
  );

  /** The class with the open lesson's current title, which may have changed since it was added. */
  function titled(shown: Class): Class {
    const lessons = shown.lessons.map((each) =>
      each.id === current?.id ? { ...each, title: current.title } : each,
    );
    return { ...shown, lessons };
  }

  function send(as: SentAs, shown: Class): void {
    plan.change({ ...shown, sentAs: as });
    void packing.runHere(message('Packing the lessons'), (job, ask) =>
      download(as, shown, job, ask),
    );
  }
</script>

<svelte:window onfocus={() => plan.refresh()} />

{#if plan.problem}<Alert problem={plan.problem} />{/if}
{#if plan.shown}
  {@const shown = titled(plan.shown)}
  {@const cannotSend = shown.lessons.length === 0 || packing.isRunning}
  <div class="fields">
    {#key shown.id}<ClassName {plan} {shown} />{/key}
    {#if plan.classes.length > 0}
      <div class="field">
        <label for={id}>{t('Your classes')}</label>
        <select {id} bind:value={() => (isStored ? shown.id : ''), (chosen) => plan.choose(chosen)}>
          {#each plan.classes as each (each.id)}<option value={each.id}>
              {nameOf(each)}
            </option>{/each}
          <option value="">{t('A new class')}</option>
        </select>
      </div>
    {/if}
    <ClassLanguage
      bind:language={
        () => shown.language ?? '', (tag) => plan.change({ ...shown, language: tag || undefined })
      }
    />
  </div>
  <AnswersChoice
    bind:answers={() => shown.answers, (answers) => plan.change({ ...shown, answers })}
  />
  <ClassLessons {shown} library={plan.library} onchange={(changed) => plan.change(changed)} />

  <div class="fields ways">
    <div>
      <button class={{ primary: isMain }} disabled={cannotSend} onclick={() => send('file', shown)}>
        {t('Download class file')}
      </button>
      <p class="help">
        {t(
          'One small file, to hand out any way you like. Learners open it in Treering with Import.',
        )}
      </p>
    </div>
    <div>
      <button disabled={cannotSend} onclick={() => send('pack', shown)}>
        {t('Download classroom pack')}
      </button>
      <p class="help">
        {t(
          'Treering and the lessons together, for your school’s web server. Over https it works offline after one visit.',
        )}
      </p>
    </div>
  </div>
  <TaskStatus task={packing} />
  {#if isStored}
    <div class="actions">
      <button onclick={() => markClass(shown)}>{t('Mark their work')}</button>
      <details>
        <summary>{t('Forget this class')}</summary>
        <p class="help">
          {t(
            'Its lessons stay. A class that you make anew will not replace this one for learners.',
          )}
        </p>
        <button onclick={() => plan.forget(shown)}>
          {t('Forget {name}', { name: nameOf(shown) })}
        </button>
      </details>
    </div>
  {/if}
{/if}

<style>
  .ways {
    row-gap: var(--space-3);
    margin-top: var(--space-4);
  }
  .actions {
    align-items: baseline;
  }
  details {
    flex: 1 1 12rem;
    margin: 0;
  }
</style>
