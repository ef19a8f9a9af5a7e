<script lang="ts">
  let { size }: { size: number } = $props();
</script>

<svg
  width={size}
  height={size}
  viewBox="0 0 48 48"
  fill="none"
  stroke="var(--accent)"
  stroke-width="3"
  aria-hidden="true"
>
  <circle cx="24" cy="24" r="21.5" />
  <circle cx="23" cy="25" r="14.5" />
  <circle cx="22" cy="26" r="8" />
  <circle cx="21.5" cy="26.5" r="1.5" />
</svg>
