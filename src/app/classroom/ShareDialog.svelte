<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isLoopback } from '../../base/hosts.ts';
  import { t } from '../../messages/messages.ts';
  import { copyText } from '../ui/copy-text.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';

  interface Props {
    href: string;
    from?: 'app' | 'pack' | 'site';
    /** Why the link will not work for others, if it will not. */
    caveat?: string;
    /** Such a link is too long to scan. */
    holdsLesson?: boolean;
    onclose: () => void;
    children?: Snippet;
  }
  let { href, from = 'app', caveat = '', holdsLesson = false, onclose, children }: Props = $props();

  const url = $derived(new URL(href, location.href));
  const isLocal = $derived(url.protocol === 'file:' || isLoopback(url.hostname));
  let copied = $state<boolean | null>(null);

  async function qrCode(text: string): Promise<{ size: number; path: string }> {
    const { data, size } = (await import('uqr')).encode(text, { border: 4 });
    const squares = data.flatMap((row, y) =>
      row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
    );
    return { size, path: squares.join('') };
  }
</script>

<Dialog title={t('Share this lesson')} {onclose}>
  {#if caveat || isLocal}
    <p class="alert">
      {caveat || t('This address leads to your own computer, so it works only here.')}
      {#if holdsLesson}
        {t('For a class, make the link in a Treering that they can reach, or hand out the file.')}
      {:else if from === 'site'}
        {t('Put this site on a web server that others can reach, and share it from there.')}
      {:else if from === 'pack' && !caveat}
        {t(
          'For a class, put this pack on a web server that they can reach, and share the link from there.',
        )}
      {:else}
        {t('For a class, make a classroom pack in the Export view, and share the link from there.')}
      {/if}
    </p>
  {/if}
  {#if holdsLesson}
    <p>{t('The whole lesson is in this link, as it is now. After a change, make a new link.')}</p>
  {:else}
    {#await qrCode(url.href) then { size, path }}
      <svg
        viewBox="0 0 {size} {size}"
        role="img"
        aria-label={t('QR code of the link')}
        shape-rendering="crispEdges"
      >
        <rect width={size} height={size} fill="#fff" /><path d={path} />
      </svg>
    {:catch}
      <p class="help">{t('This link is too long for a QR code.')}</p>
    {/await}
  {/if}
  <Field
    label={t('Link')}
    value={url.href}
    readonly
    onfocus={({ currentTarget }) => currentTarget.select()}
  />
  <div class="actions">
    <button class="primary" onclick={async () => (copied = await copyText(url.href))}>
      {t('Copy link')}
    </button>
    <button onclick={onclose}>{t('Close')}</button>
    {#if copied !== null}<span class="help" role="status">
        {copied ? t('Copied.') : t('Select the link and press Ctrl+C.')}
      </span>{/if}
  </div>
  {@render children?.()}
</Dialog>

<style>
  svg {
    display: block;
    width: min(100%, 40vh);
    margin: 0 auto var(--space-4);
  }
</style>
