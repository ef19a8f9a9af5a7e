<script lang="ts">
  import { getAbortSignal, untrack } from 'svelte';
  import { withoutSecrets } from '../../base/hosts.ts';
  import { LIMITS } from '../../base/limits.ts';
  import { formatSize, listFirst } from '../../base/words.ts';
  import { isLessonItself, isOnlyOnDevice } from '../../library/repo-address.ts';
  import { message, t } from '../../messages/messages.ts';
  import type { SnapshotSize } from '../../publish/site/snapshots.ts';
  import { isSafeTemplate, type Links } from '../../render/tutorial.ts';
  import ClassroomPack from '../classroom/ClassroomPack.svelte';
  import { runJob, surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import NetworkRemedy from '../sign-in/NetworkRemedy.svelte';
  import { seemsPublic } from '../sign-in/sign-ins.ts';
  import Alert from '../ui/Alert.svelte';
  import Field from '../ui/Field.svelte';
  import { markPage } from '../ui/mark-page.ts';
  import { saveFile } from '../ui/save-file.ts';
  import Sentence from '../ui/Sentence.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { revisionLabel, type OpenTutorial } from '../workspace/open-tutorial.ts';
  import BookCard from './book/BookCard.svelte';
  import PagedCard from './PagedCard.svelte';
  import RepositorySite from './repository-site/RepositorySite.svelte';
  import { ticksOf } from './ticks.ts';
  import WhatGoesOut from './WhatGoesOut.svelte';

  interface Props {
    id: string;
    tutorial: OpenTutorial;
    /** What a book and a site for the code are made from. It differs when `tutorial` is a branch's draft. */
    saved: OpenTutorial;
    title: string;
    links: Links;
  }
  let { id, tutorial, saved, title, links }: Props = $props();

  const exports = $derived(tutorial.session.exports());
  const LOOKING = message('Looking at the steps');
  const MOST_NAMED = 6;
  const looking = new Task();
  const exporting = new Task();
  let hasResult = $state<boolean | null>(null);
  let chosen = $state<boolean | null>(null);
  let size = $state.raw<SnapshotSize | 'unknown' | null>(null);
  const typed = $state({
    title: router.address.title,
    result: router.address.result,
    source: router.address.source,
  });
  const ticks = $derived(ticksOf(id, 'site'));
  let wasTidied = $state(false);
  const snapshots = $derived(chosen ?? hasResult);
  let forgeChoice = $state<boolean | null>(null);
  // For an imported clone, we cannot tell whether its origin needs a sign-in, so assume that it is
  // private.
  const isPublic = $derived(!isOnlyOnDevice(router.address.repo) && seemsPublic(links.forge ?? ''));
  const linksToForge = $derived(forgeChoice ?? isPublic);
  const siteOptions = $derived({
    title,
    links: { ...links, forge: linksToForge ? links.forge : undefined },
    snapshots: snapshots ?? false,
    page: router.address.page,
  });
  const contents = $derived.by(() => {
    const { size } = tutorial.info;
    // A lesson that was begun without git has no branch to name.
    if (isLessonItself(router.address.repo, router.address.to))
      return t('It holds {size}.', { size });
    const { branches = {}, to } = saved.info;
    const sources = listFirst(MOST_NAMED, [
      ...new Set([...Object.keys(branches), revisionLabel(to)]),
    ]);
    if (saved === tutorial) return t('It holds {size}, from {sources}.', { size, sources });
    return t('It holds {size}, from the draft of {sources}.', { size, sources });
  });
  const badTemplate = $derived(
    [links.result, links.source].find((link) => link && !isSafeTemplate(link)),
  );

  /** In a partial copy this downloads the steps' files, which may take a while, or fail. */
  function look(): Promise<void> {
    return looking.run(LOOKING, async (ask) => {
      hasResult = await ask(async (port) => (await exports).hasResult(port));
    });
  }

  $effect(() => {
    void tutorial;
    untrack(look);
    return () => {
      looking.reset();
      exporting.reset();
    };
  });

  $effect(() => {
    if (hasResult === null) return;
    const chosenFiles = ticks;
    runJob(
      async (port) => (await exports).measureSnapshots(chosenFiles, port),
      getAbortSignal(),
    ).then(
      (measured) => (size = measured),
      () => (size = 'unknown'),
    );
  });

  function download(): void {
    const options = siteOptions;
    void exporting.run(message('Writing the site'), async (ask) => {
      const zip = await ask(async (port) =>
        (await exports).exportSite(options, ticks, surroundings().appUrl, port),
      );
      const name = saveFile(zip, options.title, 'zip');
      return t('Saved {name} ({size}). Unzip it, then open index.html. {contents}', {
        name,
        size: formatSize(zip.size),
        contents,
      });
    });
  }

  const keep = (): void => router.adjust(typed);

  /** Puts a link in the page's address, without any password or token, since addresses get shared. */
  function keepLink(name: 'result' | 'source'): void {
    const link = withoutSecrets(typed[name]);
    wasTidied = link !== typed[name];
    typed[name] = link;
    keep();
  }
</script>

<main class="page" {@attach markPage('is-exporting')}>
  <h2>{t('Take it away')}</h2>
  {#if looking.progress?.phase !== LOOKING}
    <TaskStatus task={looking}>
      {#snippet remedy(problem)}<NetworkRemedy {problem} retry={look} />{/snippet}
    </TaskStatus>
    {#if hasResult === null && !looking.isRunning}<p>
        <button onclick={look}>{t('Try again')}</button>
      </p>{/if}
  {/if}
  <Field label={t('Title')} bind:value={typed.title} placeholder={title} onchange={keep} />
  {#if hasResult !== null}<WhatGoesOut
      {id}
      {exports}
      {contents}
      isDraft={saved !== tutorial}
    />{/if}

  <section class="card" aria-labelledby="site-title">
    <h3 id="site-title">{t('A web site')}</h3>
    <p>
      {t(
        'The whole tutorial in one zip. It reads as it does here, straight from a folder or from any web host, with no network.',
      )}
    </p>
    <!--
      No checkbox until its default is known: an empty one that later ticks itself would mislead.
    -->
    {#if snapshots === null}
      <strong class="choice">{t('Snapshots')}</strong>
    {:else}
      <label class="choice">
        <input
          type="checkbox"
          aria-describedby="snapshots-help"
          bind:checked={() => snapshots, (value) => (chosen = value)}
        />
        {t('Include snapshots')}
      </label>
    {/if}
    <p id="snapshots-help" class="help">
      {t(
        'Every step’s files, which make Result, Source and the learner’s editor work in the site.',
      )}
      {#if size === null}
        {hasResult === null ? '' : t('Measuring…')}
      {:else if size !== 'unknown'}
        {t('They add {size} unzipped, in {n, plural, one {# file} other {# files}}.', {
          size: formatSize(size.bytes),
          n: size.files,
        })}
        {#if size.bytes > LIMITS.export}{t('That is over the limit of 2 GB.')}{/if}
      {/if}
    </p>
    {#if links.forge}
      <label class="choice">
        <input
          type="checkbox"
          bind:checked={() => linksToForge, (value) => (forgeChoice = value)}
        />
        {t('Link each step to {host}', { host: new URL(links.forge).host })}
      </label>
    {/if}

    <details open={Boolean(links.result ?? links.source)}>
      <summary>{t('Link Result or Source to another site')}</summary>
      <p class="help">
        <Sentence
          of={message(
            'In an address, <code>{commit}</code> stands for the step’s commit id, <code>{short}</code> for its first seven characters, and <code>{path}</code> for the id as <code>ab/cdef…</code>. The reader here follows them too.',
            { commit: '{commit}', short: '{short}', path: '{path}' },
          )}
        />
      </p>
      <Field
        label={t('Result link')}
        bind:value={typed.result}
        placeholder={'https://example.org/{path}/index.html'}
        onchange={() => keepLink('result')}
      />
      <Field
        label={t('Source link')}
        bind:value={typed.source}
        placeholder={'https://example.org/tree/{commit}'}
        onchange={() => keepLink('source')}
      />
    </details>
    {#if badTemplate}
      <Alert
        problem={{
          message: message('“{link}” is not a web address.', { link: badTemplate }),
          hint: message('Start it with https://, or leave it empty.'),
        }}
      />
    {/if}

    <div class="actions">
      <button
        class="primary"
        disabled={exporting.isRunning || snapshots === null || Boolean(badTemplate)}
        onclick={download}
      >
        {t('Download site')}
      </button>
    </div>
    <!-- Below the button, which would otherwise move away as it is pressed. -->
    {#if wasTidied}
      <p role="status">
        {t(
          'A link had a password or a token in it. That was taken out, since readers would see it.',
        )}
      </p>
    {/if}
    <TaskStatus task={exporting} />
  </section>

  <PagedCard {exports} {ticks} {title} {contents} outsideGuide={tutorial.info.outsideGuide} />

  {#if saved !== tutorial}
    <p>
      <Sentence
        of={message(
          'A book and a site for the code are made from the branch, without the draft’s unsaved edits. To have them there, <link>save the draft</link> as a branch, and export that.',
        )}
      >
        {#snippet link(text)}<a
            href={router.href({ view: 'edit', draft: '' })}
            onclick={router.follow}
          >
            {text}
          </a>{/snippet}
      </Sentence>
    </p>
  {/if}
  <BookCard {id} open={() => saved.session.book()} />

  <section class="card" aria-labelledby="repository-site-title">
    <h3 id="repository-site-title">{t('A site for the code')}</h3>
    <div lang="en" dir="ltr"><RepositorySite {id} tutorial={saved} {siteOptions} /></div>
  </section>

  <section class="card" aria-labelledby="pack-title">
    <h3 id="pack-title">{t('For a class')}</h3>
    <ClassroomPack current={{ id, title, address: router.address }} />
  </section>
</main>
