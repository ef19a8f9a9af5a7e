<!-- Text that the draft refused, or that a closed tab had no time to apply. Only the editor can go on with it. -->
<script lang="ts">
  import { storedTyping, typingName } from '../edit/stored-typing.ts';
  import { router } from '../routing/router.svelte.ts';
  import type { Drafts } from './drafts.svelte.ts';
  import type { OpenTutorial } from './open-tutorial.ts';

  let { id, drafts, tutorial }: { id: string; drafts: Drafts; tutorial: OpenTutorial } = $props();
</script>

{#await drafts.editorSettled() then}
  {#if storedTyping(typingName(id, tutorial.info)).length > 0}
    <p class="notice">
      Some of what you typed is kept, but is not applied yet, so this page leaves it out.
      <a href={router.href({ view: 'edit', draft: '' })} onclick={router.follow}>Go on with it</a>
    </p>
  {/if}
{/await}
