<!-- Says which is on show, a draft or the branch behind it, and leads to the other. -->
<script lang="ts">
  import { message, t } from '../../messages/messages.ts';
  import { router } from '../routing/router.svelte.ts';
  import Sentence from '../ui/Sentence.svelte';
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
    {own?.standing === 'saved'
      ? t('This is your draft, as you saved it.')
      : t('This is your draft, with its unsaved edits.')}
    <a href={router.href({ draft: '' })} onclick={router.follow}>{t('Show the original')}</a>
  </p>
{:else if unsaved}
  {@const range = unsaved === own ? {} : rangeAddress(unsaved)}
  <p class="notice">
    {t('There are unsaved edits, which this page leaves out.')}
    <a
      href={router.href({ ...range, draft: '1', view: isExporting ? 'export' : '' })}
      onclick={router.follow}
    >
      {isExporting ? t('Use the draft') : t('Show the draft')}
    </a>
    ·
    <a href={router.href({ ...range, draft: '', view: 'edit' })} onclick={router.follow}>
      {t('Go on with it')}
    </a>
  </p>
{:else if own?.standing === 'saved' && own.savedAs && own.savedAs.tip !== tutorial.info.tip}
  {@const { branch } = own.savedAs}
  {@const href = router.href(rangeAddress({ to: branch, from: own.from }))}
  <p class="notice">
    <Sentence
      of={message('This page leaves out your edits, which are saved as <link>{branch}</link>.', {
        branch,
      })}
    >
      {#snippet link(text)}<a {href} onclick={router.follow}>{text}</a>{/snippet}
    </Sentence>
  </p>
{/if}
