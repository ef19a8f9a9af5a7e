<script lang="ts">
  import type { Remote } from 'comlink';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import type { RangeMatch, Timeline, VersionsSession } from '../../engine/versions-session.ts';
  import { list, message, say, t } from '../../messages/messages.ts';
  import { SCHEMES, SYNTAXES } from '../../version/index.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { router } from '../routing/router.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Choice from '../ui/Choice.svelte';
  import Field from '../ui/Field.svelte';
  import Sentence from '../ui/Sentence.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { rangeAddress } from '../workspace/view-links.ts';
  import TimelineList from './TimelineList.svelte';

  let { versions, timeline }: { versions: Remote<VersionsSession>; timeline: Timeline } = $props();

  const { entries, unparsed, prefixes, schemes } = $derived(timeline);
  const { syntax, scheme, format } = $derived(router.address);
  const finding = new Task();
  let text = $state(router.address.range);
  let match = $state.raw<RangeMatch | Problem | null>(null);
  let picked = $state<string[]>([]);
  const [older, newer] = $derived(
    entries.map(({ name }) => name).filter((name) => picked.includes(name)),
  );

  $effect(() => {
    // Match again when the timeline changes.
    void timeline;
    const range = text.trim();
    if (!range) {
      match = null;
      return;
    }
    let isLatest = true;
    void versions
      .match(range, syntax)
      .catch(toProblem)
      .then((answer) => {
        if (isLatest) match = answer;
      });
    return () => {
      isLatest = false;
    };
  });

  /** The timeline is of the whole repository, so the range that was read before does not apply. */
  function hrefOfLine(to: string): string {
    const whole = rangeAddress({ to: to || timeline.mainLine, from: '' });
    return router.href({ ...whole, view: '', structure: 'releases', range: text.trim() });
  }

  function readBetween(): void {
    const base = older;
    const head = newer;
    if (!base || !head) return;
    void finding.run(message('Finding what lies between'), async (ask) => {
      const range = await ask((port) => versions.between(base, head, port));
      router.go(router.href({ ...rangeAddress(range), view: '' }));
    });
  }
</script>

<section class="card" aria-labelledby="releases-title">
  <h3 id="releases-title">{t('Releases')}</h3>
  {#if entries.length + unparsed.length === 0}
    <p>
      <Sentence
        of={message(
          'This repository has no tags. Tag a commit as, say, <code>v1.0.0</code>, and it will show here.',
        )}
      />
    </p>
  {:else}
    <p>
      {entries.length > 0
        ? t('{n, plural, one {# version} other {# versions}}, read as {schemes}.', {
            n: entries.length,
            schemes,
          })
        : t('None of the tags reads as a version.')}
    </p>
    <div class="fields">
      <Field
        label={t('Range')}
        bind:value={text}
        placeholder=">=1.0 <2"
        onchange={() => router.adjust({ range: text })}
      />
      <Choice
        label={t('Syntax')}
        none={t('Detect')}
        options={SYNTAXES}
        bind:value={() => syntax, (value) => router.adjust({ syntax: value })}
      />
      <Choice
        label={t('Scheme')}
        none={t('Detect')}
        options={SCHEMES}
        bind:value={() => scheme, (value) => router.adjust({ scheme: value })}
      />
      {#if scheme === 'calver'}
        <Field
          label={t('Calendar format')}
          value={format}
          placeholder="<YYYY>.<0M>"
          onchange={({ currentTarget }) => router.adjust({ format: currentTarget.value })}
        />
      {/if}
      {#if prefixes.length > 1}
        <Choice
          label={t('Tags starting with')}
          options={prefixes.toSorted()}
          bind:value={() => prefixes[0] ?? '', (value) => router.adjust({ prefix: value })}
        />
      {/if}
    </div>
    {#if match && 'code' in match}
      <Alert problem={match} />
    {:else if match}
      <p class="success" role="status">
        {t('As {syntax}, that means {meaning}: {n, plural, one {# match} other {# matches}}.', {
          syntax: match.syntax,
          meaning: match.meaning,
          n: match.matching.length,
        })}
        {#if match.rivals.length > 0}{t('It would match differently as {syntaxes}.', {
            syntaxes: list(match.rivals, 'or'),
          })}{/if}
        {#if match.lines.length > 1}
          {t(
            'They lie on {n, plural, one {# line} other {# lines}} of history, which are read one at a time.',
            { n: match.lines.length },
          )}
        {:else if match.lines[0]}
          <a href={hrefOfLine(match.lines[0].to)} onclick={router.follow}>
            {t('Read these releases')}
          </a>
        {/if}
      </p>
      {#if match.lines.length > 1}
        <ul>
          {#each match.lines as { to, names } (to)}
            <li>
              <a href={hrefOfLine(to)} onclick={router.follow}>
                {t('{n, plural, =1 {Read {first}} other {Read # releases, {first} to {last}}}', {
                  n: names.length,
                  first: names[0] ?? '',
                  last: names.at(-1) ?? '',
                })}
              </a>
            </li>
          {/each}
        </ul>
      {/if}
    {/if}

    {#if entries.length > 0}
      <TimelineList
        {entries}
        matching={match && 'matching' in match ? match.matching : null}
        bind:picked
      />
      <div class={['actions between', { isStuck: picked.length > 0 }]}>
        <button class="primary" disabled={!newer || finding.isRunning} onclick={readBetween}>
          {t('Read what happened between')}
        </button>
        <span class="help">
          {older && newer
            ? t('{older} and {newer}', { older, newer })
            : t('Pick two versions above.')}
        </span>
      </div>
      <TaskStatus task={finding} />
    {/if}
    {#if unparsed.length > 0}
      <details open={entries.length === 0}>
        <summary>
          {t('{n, plural, one {# tag} other {# tags}} not on the timeline', { n: unparsed.length })}
        </summary>
        <ul>
          {#each unparsed.slice(0, 500) as { name, reason } (name)}<li>
              <code>{name}</code>: {say(reason)}
            </li>{/each}
        </ul>
      </details>
    {/if}
  {/if}
</section>

<style>
  .isStuck {
    position: sticky;
    bottom: 0;
  }
  .between {
    align-items: center;
    padding-block: var(--space-2);
    background: var(--sheet);
  }
</style>
