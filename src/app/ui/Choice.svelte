<script lang="ts">
  interface Props {
    label: string;
    value: string;
    options: readonly string[];
    /** The label of the empty value, if that is allowed. */
    none?: string;
  }
  let { label, value = $bindable(), options, none }: Props = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  <select {id} bind:value>
    {#if none}<option value="">{none}</option>{/if}
    {#each options as option (option)}<option>{option}</option>{/each}
  </select>
</div>
