<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { isBlockedStorage } from '../../base/storage-error.ts';
  import { formatSize } from '../../base/words.ts';
  import type { DraftSummary } from '../../library/drafts.ts';
  import { RECEIVED } from '../../library/received-classes.ts';
  import { listRecords, type LibraryRecord } from '../../library/records.ts';
  import { message, say, t, type Words } from '../../messages/messages.ts';
  import { received } from '../classroom/received.svelte.ts';
  import { engine } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import KeepCopies from '../offline/KeepCopies.svelte';
  import { forgetsAfterAWeek, whenItForgets } from '../offline/safari.ts';
  import { lastPlace } from '../routing/places.ts';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import { unsavedEdits } from '../routing/unsaved-edits.ts';
  import Alert from '../ui/Alert.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { goesAlong, removeEntry, type GoesAlong } from './remove-entry.ts';
  import ResumeLink from './ResumeLink.svelte';

  /** `records` has the most recently used first. */
  let { records = $bindable() }: { records: LibraryRecord[] } = $props();

  const LOOK_MS = 1000;
  let looks = 0;
  const removing = new Task();
  let unsaved = $state.raw<Record<string, DraftSummary[]>>({});
  let space = $state.raw<{ used: number; isKept: boolean } | null>(null);
  let doomed = $state.raw<{
    record: LibraryRecord;
    unpushed: Words[] | null;
    along: GoesAlong | null;
  } | null>(null);
  let problem = $state.raw<Problem | null>(null);

  async function list(): Promise<void> {
    try {
      records = await listRecords();
      problem = null;
    } catch (error) {
      // Blocked storage is explained when a repository is opened.
      if (!isBlockedStorage(error)) problem = toProblem(error);
    }
    unsaved = await unsavedEdits(records);
    const storage = navigator.storage as StorageManager | undefined;
    const { usage = 0 } = (await storage?.estimate?.().catch(() => undefined)) ?? {};
    const used = Math.max(
      usage,
      records.reduce((sum, { size }) => sum + size, 0),
    );
    space = { used, isKept: (await storage?.persisted().catch(() => false)) ?? false };
  }

  // List again after a class file is imported, since that adds lessons without leaving this page.
  $effect(() => {
    void received.all;
    void untrack(list);
  });

  // Poll while a copy is partial, since it may still be downloading. Slow down each time, since a
  // narrow copy never completes.
  $effect(() => {
    if (!records.some(({ isPartial }) => isPartial)) return;
    looks++;
    const timer = setTimeout(list, LOOK_MS * looks);
    return () => clearTimeout(timer);
  });

  function askToRemove(record: LibraryRecord): void {
    void removing.run(message('Looking for unpushed work'), async (ask) => {
      doomed = {
        record,
        unpushed: await ask((port) => engine().unpushed(record.id, port)).catch(() => null),
        along: await goesAlong(record, ask).catch(() => null),
      };
    });
  }

  function remove(record: LibraryRecord): void {
    doomed = null;
    void removing.run(message('Removing'), async () => {
      await removeEntry(record);
      await Promise.all([list(), received.load()]);
      return t('Removed {name}.', { name: record.name });
    });
  }

  function factsOf({ size, lastUsed }: LibraryRecord, hash: string): string {
    const facts = [
      size ? formatSize(size) : t('Unfinished download'),
      t('last used {lastUsed, date, medium}', { lastUsed }),
    ];
    const step = /^#([\d.]+)/.exec(hash)?.[1];
    if (step) facts.push(t('at step {step}', { step }));
    return facts.join(' · ');
  }
</script>

<svelte:window onfocus={list} />

{#if problem}<Alert {problem} />{/if}
{#if records.length > 0}
  <Lazy load={() => import('../classroom/TeachersClasses.svelte')}>
    {#snippet children(TeachersClasses)}{#key records.length}<TeachersClasses />{/key}{/snippet}
  </Lazy>
  <section class="card" aria-labelledby="library-title">
    <h2 id="library-title">{t('On this device')}</h2>
    <ul class="rows">
      {#each records as record (record.id)}
        {@const { address, hash, title } = lastPlace(record)}
        <li>
          <div>
            <strong id="name-{record.id}" dir="auto">{title}</strong>
            <p class="help">{factsOf(record, hash)}</p>
            {#if record.key.startsWith(RECEIVED)}<p class="help">
                {record.lacksAnswers
                  ? t('From a class file, without its answers.')
                  : t('From a class file.')}
              </p>{/if}
            {#if record.isPartial}<p class="help">
                {t('Only partly here: the rest needs the network.')}
              </p>{/if}
            {#each unsaved[record.id] ?? [] as { to, from } (`${from}..${to}`)}
              <p class="help">
                <a
                  href={hrefOf({ repo: address.repo, to, from, view: 'edit' })}
                  onclick={router.follow}
                >
                  {t('Unsaved edits to {branch}', { branch: to })}
                </a>
              </p>
            {/each}
          </div>
          <ResumeLink {record} class="button" aria-describedby="name-{record.id}">
            {t('Continue')}
          </ResumeLink>
          <button
            class="quiet"
            aria-describedby="name-{record.id}"
            onclick={() => askToRemove(record)}
          >
            {t('Remove')}
          </button>
          <KeepCopies id={record.id} name={title} />
        </li>
      {/each}
    </ul>
    {#if space}
      <p class="help">
        {t('Treering uses {size} here.', { size: formatSize(space.used) })}
        {#if forgetsAfterAWeek()}
          {say(whenItForgets())}
          {t('To keep what you typed in a lesson, use Download my work there.')}
        {:else if space.isKept}
          {t('The browser has promised to keep it.')}
        {:else}
          {t('The browser may clear it when space runs low, so download work that matters.')}
        {/if}
      </p>
    {/if}
  </section>
{/if}
<TaskStatus task={removing} />

{#if doomed}
  <Lazy load={() => import('./RemoveDialog.svelte')}>
    {#snippet children(RemoveDialog)}
      {#if doomed}
        {@const { record } = doomed}
        <RemoveDialog {...doomed} onremove={() => remove(record)} onclose={() => (doomed = null)} />
      {/if}
    {/snippet}
  </Lazy>
{/if}

<style>
  /* On a phone the buttons go below the name, which they would squeeze. */
  .rows > li > div {
    flex-basis: 15rem;
  }
</style>
