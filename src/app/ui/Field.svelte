<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    help?: string;
  }
  let { label, value = $bindable(), help, ...attributes }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  <input
    {id}
    type="text"
    dir="auto"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-describedby={help && `${id}-help`}
    bind:value
    {...attributes}
  />
  {#if help}<p id="{id}-help" class="help">{help}</p>{/if}
</div>
