<script lang="ts">
  import { untrack } from 'svelte';
  import { decoderFor } from '../../base/encodings.ts';
  import { t } from '../../messages/messages.ts';
  import { encodingChoices } from './encoding-choices.ts';

  interface Props {
    /** How the file is read now. */
    encoding: string;
    onchoose: (encoding: string) => void;
  }
  let { encoding, onchoose }: Props = $props();

  const id = $props.id();
  const present = untrack(() => decoderFor(encoding).encoding);
  let chosen = $state(present);
</script>

<div class="encoding-choice">
  <label for={id}>{t('Encoding')}</label>
  <select {id} bind:value={chosen}>
    {#each encodingChoices(present) as [value, label] (value)}<option {value}>
        {label}
      </option>{/each}
  </select>
  <button disabled={chosen === present} onclick={() => onchoose(chosen)}>
    {t('Read it this way')}
  </button>
</div>

<style>
  .encoding-choice {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
    margin-top: var(--space-2);
  }

  select {
    width: auto;
    max-width: 100%;
  }
</style>
