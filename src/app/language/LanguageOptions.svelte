<!-- The interface's languages, each under its own name. -->
<script lang="ts">
  import { LANGUAGES, ownName } from '../../messages/languages.ts';
</script>

{#each ['en', ...LANGUAGES] as tag (tag)}<option value={tag} lang={tag}>
    {ownName(tag)}
  </option>{/each}
