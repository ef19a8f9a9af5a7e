<script lang="ts">
  import type { LibraryRecord } from '../../library/records.ts';
  import { traitsOf } from '../../library/traits.ts';
  import { list, say, t, type Words } from '../../messages/messages.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { GoesAlong } from './remove-entry.ts';

  interface Props {
    record: LibraryRecord;
    /** Each is null when it could not be found out. */
    unpushed: Words[] | null;
    along: GoesAlong | null;
    onremove: () => void;
    onclose: () => void;
  }
  let { record, unpushed, along, onremove, onclose }: Props = $props();
  const { isWrittenHere, ofRemoval } = $derived(traitsOf(record));
</script>

<Dialog title={t('Remove {name}?', { name: record.name })} {onclose}>
  {#if isWrittenHere && unpushed?.length}
    <div class="alert" role="alert">
      <p><strong>{t('This lesson has work that is kept only on this device.')}</strong></p>
      <p>{t('That would be lost. To keep it, use Download a copy in the Edit view first.')}</p>
    </div>
  {:else if unpushed?.length !== 0}
    <div class="alert" role="alert">
      <p>
        <strong>
          {unpushed
            ? t('It has unpushed work: {names}.', { names: list(unpushed.slice(0, 10), 'commas') })
            : t('It cannot be read, so it may have unpushed work.')}
        </strong>
      </p>
      <p>
        {t(
          'That would be lost. To keep it, save any draft as a branch, then use Push or Download bundle in the History view.',
        )}
      </p>
    </div>
  {:else}
    <p>{say(ofRemoval)}</p>
  {/if}
  {#if along?.written}
    <p>
      <strong>
        {t('The code that you wrote in {n, plural, one {# step} other {# steps}} goes too.', {
          n: along.written,
        })}
      </strong>
      {t('To keep it, open one of them and use Download my work first.')}
    </p>
  {/if}
  {#if along?.ticked}<p>{t('Your ticks in it are cleared.')}</p>{/if}
  {#if along?.signInAt}<p>
      {t('Your sign-in to {host} is forgotten.', { host: new URL(along.signInAt).host })}
    </p>{/if}
  <div class="actions">
    <button onclick={onclose}>{t('Keep it')}</button>
    <button onclick={onremove}>{t('Remove it')}</button>
  </div>
</Dialog>
