<!-- Says which is on show, a draft or the branch behind it, and leads to the other. -->
<script lang="ts">
  import { router } from '../routing/router.svelte.ts';
  import type { Drafts } from './drafts.svelte.ts';
  import type { OpenTutorial } from './open-tutorial.ts';
  import { rangeAddress } from './view-links.ts';

  interface Props {
    drafts: Drafts;
    tutorial: OpenTutorial;
    showsDraft: boolean;
  }
  let { drafts, tutorial, showsDraft }: Props = $props();

  const own = $derived(drafts.of(tutorial));
  const unsaved = $derived(own?.standing === 'unsaved' ? own : drafts.aheadOf(tutorial));
  const isExporting = $derived(router.address.view === 'export');
</script>

{#if showsDraft}
  <p class="notice">
    This is your draft, {own?.standing === 'saved' ? 'as you saved it' : 'with its unsaved edits'}.
    <a href={router.href({ draft: '' })} onclick={router.follow}>Show the original</a>
  </p>
{:else if unsaved}
  {@const range = unsaved === own ? {} : rangeAddress(unsaved)}
  <p class="notice">
    There are unsaved edits, which this page leaves out.
    <a
      href={router.href({ ...range, draft: '1', view: isExporting ? 'export' : '' })}
      onclick={router.follow}
    >
      {isExporting ? 'Use the draft' : 'Show the draft'}
    </a>
    ·
    <a href={router.href({ ...range, draft: '', view: 'edit' })} onclick={router.follow}>
      Go on with it
    </a>
  </p>
{:else if own?.standing === 'saved' && own.savedAs && own.savedAs.tip !== tutorial.info.tip}
  {@const { branch } = own.savedAs}
  <p class="notice">
    This page leaves out your edits, which are saved as
    <a href={router.href(rangeAddress({ to: branch, from: own.from }))} onclick={router.follow}>
      {branch}
    </a>.
  </p>
{/if}
