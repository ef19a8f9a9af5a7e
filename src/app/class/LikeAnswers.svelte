<!-- The answers to one step that came out alike. -->
<script lang="ts">
  import type { LikeAnswers } from '../../exercise/marking/like-answers.ts';
  import type { Cell } from '../../exercise/marking/sheet.ts';
  import { sightOf, SIGHTS, STANDINGS } from '../../exercise/marking/standing.ts';
  import { say, t } from '../../messages/messages.ts';
  import Sentence from '../ui/Sentence.svelte';
  import OwnChanges from './OwnChanges.svelte';

  let { group, oncell }: { group: LikeAnswers; oncell: (cell: Cell) => void } = $props();
  const { standing, verdict, answers, learners } = $derived(group);

  const AT_A_TIME = 30;
  let mostShown = $state(AT_A_TIME);
</script>

<div class="like-answers" data-standing={standing}>
  <h3>
    {t('{standing}: {n, plural, one {# learner} other {# learners}}', {
      standing: STANDINGS[standing].name,
      n: learners,
    })}
  </h3>
  {#if verdict && standing !== 'passed'}
    <p><Sentence of={verdict.summary} /> {say(verdict.troubles?.[0]?.message ?? '')}</p>
  {/if}
  <ul>
    {#each answers.slice(0, mostShown) as cells (cells[0]?.row.learner.id)}
      {@const work = cells[0]?.work ?? cells[0]?.tried}
      <li>
        <p class="writers">
          {#each cells as cell (cell.row.learner.id)}
            {@const sight = sightOf(cell)}
            <button class="link" onclick={() => oncell(cell)}><bdi>{cell.row.label}</bdi></button>
            {#if sight}<span class="badge">{say(SIGHTS[sight].name)}</span>{/if}
            {#if cell.tried && !cell.work}<span class="badge">
                {t('Began from the answer')}
              </span>{/if}
          {/each}
        </p>
        {#if work}<OwnChanges exercise={cells[0]?.column.step?.exercise} {work} />{/if}
      </li>
    {/each}
  </ul>
  {#if answers.length > mostShown}
    <button onclick={() => (mostShown += AT_A_TIME)}>{t('Show more answers')}</button>
  {/if}
</div>
