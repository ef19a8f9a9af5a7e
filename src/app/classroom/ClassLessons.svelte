<!-- The class's lessons in their order, and then the rest of the library. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Class, ClassLesson } from '../../library/classes.ts';
  import { t } from '../../messages/messages.ts';
  import { withChange, withLesson, withMove, withoutLesson } from './class-changes.ts';
  import LessonActions from './LessonActions.svelte';
  import LessonContents from './LessonContents.svelte';

  interface Props {
    shown: Class;
    library: readonly ClassLesson[];
    onchange: (changed: Class) => void;
  }
  let { shown, library, onchange }: Props = $props();

  const id = $props.id();
  const count = $derived(shown.lessons.length);
  const others = $derived(
    library.filter((each) => !shown.lessons.some(({ id }) => id === each.id)),
  );

  /**
   * Applies a change and restores the focus, which is lost when a row moves or its button becomes
   * disabled.
   */
  async function change(changed: Class, { currentTarget }: Event): Promise<void> {
    const control = currentTarget as HTMLInputElement | HTMLButtonElement;
    onchange(changed);
    await tick();
    if (control.disabled) control.closest('li')?.querySelector('input')?.focus();
    else control.focus();
  }
</script>

<fieldset class="choices">
  <legend>{t('Lessons')}</legend>
  <ul class="rows">
    {#each [...shown.lessons, ...others] as lesson, index (lesson.id)}
      {@const isChosen = index < count}
      {@const name = `${id}-${lesson.id}`}
      <li>
        <label class="choice">
          <input
            type="checkbox"
            checked={isChosen}
            onchange={(event) =>
              change(isChosen ? withoutLesson(shown, lesson.id) : withLesson(shown, lesson), event)}
          />
          <span id={name}>
            <bdi>{lesson.title}</bdi>
            {#if lesson.address.to}<code>{lesson.address.to.slice(0, 30)}</code>{/if}
          </span>
        </label>
        {#if isChosen && count > 1}
          <span class="moves">
            <button
              aria-describedby={name}
              disabled={index === 0}
              onclick={(event) => change(withMove(shown, index, index - 1), event)}
            >
              {t('Move up')}
            </button>
            <button
              aria-describedby={name}
              disabled={index === count - 1}
              onclick={(event) => change(withMove(shown, index, index + 1), event)}
            >
              {t('Move down')}
            </button>
          </span>
        {/if}
        {#if isChosen}
          <div>
            <LessonContents
              {lesson}
              answers={shown.answers}
              onchange={(changed) => onchange(withChange(shown, lesson.id, changed))}
            />
            <LessonActions {lesson} {shown} describedBy={name} />
          </div>
        {/if}
      </li>
    {:else}
      <li>
        {t('There is no lesson on this device yet. Write one, or open one, on the start page.')}
      </li>
    {/each}
  </ul>
</fieldset>

<style>
  fieldset {
    min-width: 0;
  }
  .choice {
    flex: 1 1 12rem;
    overflow-wrap: anywhere;
  }
  .moves {
    display: flex;
    gap: var(--space-2);
  }
  .rows > li > div {
    flex-basis: 100%;
    min-width: 0;
    padding-inline-start: calc(1.1rem + var(--space-2));
  }
</style>
