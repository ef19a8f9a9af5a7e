<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem, type Problem } from '../../../base/errors.ts';
  import { t } from '../../../messages/messages.ts';
  import { changeSettings, settings } from '../../settings/settings.svelte.ts';
  import Alert from '../../ui/Alert.svelte';

  let { name, rename }: { name: string; rename: (name: string) => Promise<void> } = $props();

  let typed = $state(untrack(() => name));
  let author = $state(settings.name);
  let problem = $state.raw<Problem | null>(null);

  async function keep(): Promise<void> {
    if (!typed.trim()) return;
    problem = await rename(typed.trim()).then(() => null, toProblem);
  }

  function leave(): void {
    if (!typed.trim()) typed = name;
  }
</script>

<label>
  {t('Lesson name')}
  <input type="text" dir="auto" maxlength="200" bind:value={typed} oninput={keep} onblur={leave} />
</label>
<label class="author">
  {t('Written by')}
  <input
    type="text"
    dir="auto"
    bind:value={author}
    oninput={() => changeSettings({ name: author.trim() })}
  />
</label>
{#if problem}<Alert {problem} />{/if}

<style>
  label {
    display: flex;
    flex: 0 1 22rem;
    gap: var(--space-2);
    align-items: center;
    min-width: 0;
    margin: 0;
    white-space: nowrap;
  }
  .author {
    flex-basis: 15rem;
  }
  input {
    min-width: 0;
    font-weight: 400;
  }
  @media (width < 30rem) {
    label {
      display: block;
      flex: 1 1 50%;
    }
    .author {
      flex: 1 1 35%;
    }
    input {
      display: block;
      width: 100%;
    }
  }
</style>
