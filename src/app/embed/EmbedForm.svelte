<!-- The part of Share that gives a snippet for one step. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { toProblem } from '../../base/errors.ts';
  import { t } from '../../messages/messages.ts';
  import { fullTitle, type ContentsEntry, type TutorialSource } from '../../render/tutorial.ts';
  import { allowsReading } from '../reader/exercise-mode.ts';
  import { parsePlace, topOf } from '../reader/place.ts';
  import Alert from '../ui/Alert.svelte';
  import { copyText } from '../ui/copy-text.ts';
  import { embedSnippet } from './snippet.ts';
  import { markStep } from './step-mark.ts';
  import { stepText } from './step-text.ts';

  interface Props {
    source: TutorialSource;
    title: string;
    /** The tutorial's address. */
    href: string;
    isExercising: boolean;
    /** Why a reader of the page may not be able to open it. */
    caveat?: string;
  }
  let { source, title, href, isExercising, caveat = '' }: Props = $props();
  const id = $props.id();

  const MOST_OFFERED = 500;
  const { contents } = untrack(() => source);
  const { current } = parsePlace(location.hash, (number) =>
    contents.some((entry) => entry.number === number),
  ).place;
  const offered = contents.filter(
    ({ number }) => contents.length <= MOST_OFFERED || topOf(number) === topOf(current),
  );
  let entry = $state.raw(offered.find(({ number }) => number === current) as ContentsEntry);
  let wantsExercise = $state(untrack(() => isExercising));
  let theme = $state('');
  let isOpen = $state(false);
  let copied = $state<{ snippet: string; isDone: boolean } | null>(null);

  const canBeDone = $derived(
    source.snapshots !== null && (entry.size === 0 || !!entry.isAlwaysOpen),
  );
  const isExercise = $derived(!allowsReading(source) || (wantsExercise && canBeDone));
  const marking = $derived(markStep(contents, entry, (number) => stepText(source, number)));
</script>

<details bind:open={isOpen}>
  <summary>{t('Embed a step in a page')}</summary>
  {#if caveat}<p class="alert">{caveat}</p>{/if}
  <div class="choices">
    <div class="field">
      <label for="{id}-step">{t('Step')}</label>
      <select id="{id}-step" bind:value={entry}>
        {#each offered as each (each.number)}<option value={each}>{fullTitle(each)}</option>{/each}
      </select>
    </div>
    <div class="field">
      <label for="{id}-theme">{t('Theme')}</label>
      <select id="{id}-theme" aria-describedby="{id}-help" bind:value={theme}>
        <option value="">{t('Follow the page')}</option>
        <option value="light">{t('Light')}</option>
        <option value="dark">{t('Dark')}</option>
      </select>
    </div>
  </div>
  <p id="{id}-help" class="help">
    {t('If your page is always light or always dark, choose that theme.')}
  </p>
  <label class="choice">
    <input
      type="checkbox"
      disabled={!canBeDone || !allowsReading(source)}
      bind:checked={() => isExercise, (isWanted) => (wantsExercise = isWanted)}
    />
    {t('As an exercise, with its answer out of sight')}
  </label>
  <!--
    Only when opened, since finding the step's mark loads its neighbours, which sharing a link does
    not need.
  -->
  {#if isOpen}
    {#await marking}
      <p class="help patient" role="status">{t('Getting the steps ready…')}</p>
    {:then mark}
      {@const snippet = embedSnippet({
        href: new URL(href, location.href).href,
        mark,
        title: t('{step}, from {tutorial}', { step: entry.title, tutorial: title }),
        isExercise,
        theme,
      })}
      <label for="{id}-snippet">{t('Snippet')}</label>
      <textarea
        dir="ltr"
        id="{id}-snippet"
        rows="4"
        readonly
        value={snippet}
        onfocus={({ currentTarget }) => currentTarget.select()}></textarea>
      <div class="actions">
        <button onclick={async () => (copied = { snippet, isDone: await copyText(snippet) })}>
          {t('Copy snippet')}
        </button>
        {#if copied?.snippet === snippet}<span class="help" role="status">
            {copied.isDone ? t('Copied.') : t('Select the snippet and press Ctrl+C.')}
          </span>{/if}
      </div>
    {:catch error}
      <Alert problem={toProblem(error)} />
    {/await}
  {/if}
</details>

<style>
  details {
    margin-top: var(--space-4);
  }
  summary {
    margin-bottom: var(--space-2);
    font-weight: 600;
    cursor: pointer;
  }
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
    gap: var(--space-2) var(--space-4);
  }
  .field {
    margin: 0;
  }
  .choice {
    margin-block: var(--space-2);
  }
  textarea {
    font: 0.8125rem/1.5 var(--mono);
  }
</style>
