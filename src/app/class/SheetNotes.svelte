<!-- Work that the table shows, but that cannot be checked. -->
<script lang="ts">
  import { isStray, type Column } from '../../exercise/marking/sheet.ts';
  import { list, message, t } from '../../messages/messages.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import Sentence from '../ui/Sentence.svelte';

  let { columns }: { columns: readonly Column[] } = $props();
  const lacking = $derived(new Set(columns.map(({ lesson }) => lesson).filter(({ key }) => !key)));
  const strays = $derived(columns.filter(isStray).map(({ title }) => title));
</script>

{#each lacking as { tutorial, title, fault, address } (tutorial)}
  <p class="caution">
    {#if fault}
      {t('The lesson “{title}” could not be opened, so its answers are not checked. {fault}', {
        title,
        fault,
      })}
    {:else}
      {t(
        'This device does not have the lesson “{title}” with its answers, so work on it is not checked. Open or import the lesson here, and then come back.',
        { title },
      )}
      {#if address?.repo}
        <Sentence
          of={message('A hand-in says it is at <link>{repo}</link>.', { repo: address.repo })}
        >
          {#snippet link(text)}<a href={hrefOf(address)} onclick={router.follow}>
              {text}
            </a>{/snippet}
        </Sentence>
      {/if}
    {/if}
  </p>
{/each}
{#if strays.length > 0}
  <p class="caution">
    {t(
      'Some work is on {n, plural, one {a step that its lesson} other {steps that their lessons}} no longer {n, plural, one {has} other {have}}: {titles}. It is in the table for you to look at.',
      { n: strays.length, titles: list(strays) },
    )}
  </p>
{/if}
