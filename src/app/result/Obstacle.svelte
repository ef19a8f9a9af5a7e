<script lang="ts">
  let { message, atHome }: { message: string; atHome?: string } = $props();
</script>

<div class="obstacle" role="status">
  <p><strong>{message}</strong></p>
  {#if atHome}
    <p>
      To run it at home, choose <strong>Download files</strong> in Source, unzip them, and type this in
      their folder:
    </p>
    <pre>{atHome}</pre>
  {/if}
</div>
