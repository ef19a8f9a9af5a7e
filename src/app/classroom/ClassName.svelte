<!--
  The box for a class's name. Changing it asks whether to rename the class or to make another.
-->
<script lang="ts">
  import type { Class } from '../../library/classes.ts';
  import { isSameName } from '../../library/learners.ts';
  import { t } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { anotherLike } from './class-changes.ts';
  import type { ClassPlan } from './class-plan.svelte.ts';

  let { plan, shown }: { plan: ClassPlan; shown: Class } = $props();

  /** What is in the box while it is being changed. */
  let typed = $state<string | null>(null);
  let isAsking = $state(false);
  /** The class had no name, so there is nothing to ask, and each keystroke is stored at once. */
  let isFirstName = false;
  const name = $derived(shown.name.trim());
  const wanted = $derived((typed ?? name).trim());
  const namesake = $derived(
    plan.classes.find((each) => each.id !== shown.id && isSameName(each.name, wanted)),
  );

  function type(text: string): void {
    if (typed === null) isFirstName = name === '';
    typed = text;
    if (isFirstName) plan.change({ ...shown, name: text });
  }

  function finish(): void {
    if (!wanted || wanted === name) end();
    else isAsking = true;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    // Without this, the same Enter would press the first button of the dialog that opens.
    event.preventDefault();
    finish();
  }

  function store(changed: Class): void {
    plan.change(changed);
    end();
  }

  function end(): void {
    typed = null;
    isAsking = false;
  }
</script>

<Field
  label={t('Name of the class')}
  bind:value={() => typed ?? shown.name, type}
  onblur={finish}
  {onkeydown}
/>
{#if isAsking}
  <Dialog title={t('Is this another class, or a new name for {name}?', { name })} onclose={end}>
    <p>
      {namesake
        ? t('You already have a class called {wanted}.', { wanted })
        : t('Another class begins with the same lessons, and {name} stays as it is.', { name })}
    </p>
    <p class="dialog-choices">
      {#if namesake}
        <button class="primary" onclick={() => plan.choose(namesake.id)}>
          {t('Open {title}', { title: namesake.name })}
        </button>
      {:else}
        <button class="primary" onclick={() => store(anotherLike(shown, wanted))}>
          {t('Make another class, {wanted}', { wanted })}
        </button>
        <button onclick={() => store({ ...shown, name: wanted })}>
          {t('Rename {name} to {wanted}', { name, wanted })}
        </button>
      {/if}
      <button onclick={end}>{t('Cancel')}</button>
    </p>
  </Dialog>
{/if}
