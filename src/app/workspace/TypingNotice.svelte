<!-- Text that the draft refused, or that a closed tab had no time to apply. Only the editor can go on with it. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import { storedTyping } from '../edit/stored-typing.ts';
  import { router } from '../routing/router.svelte.ts';
  import type { Drafts } from './drafts.svelte.ts';
  import type { OpenTutorial } from './open-tutorial.ts';

  let { id, drafts, tutorial }: { id: string; drafts: Drafts; tutorial: OpenTutorial } = $props();

  async function hasTyping({ info: { to, from } }: OpenTutorial): Promise<boolean> {
    await drafts.editorSettled();
    // Storage that cannot be read says so in the editor.
    const typed = await storedTyping({ entry: id, to, from }).catch(() => []);
    return typed.length > 0;
  }
</script>

{#await hasTyping(tutorial) then isWaiting}
  {#if isWaiting}
    <p class="notice">
      {t('Some of what you typed is kept, but is not applied yet, so this page leaves it out.')}
      <a href={router.href({ view: 'edit', draft: '' })} onclick={router.follow}>
        {t('Go on with it')}
      </a>
    </p>
  {/if}
{/await}
