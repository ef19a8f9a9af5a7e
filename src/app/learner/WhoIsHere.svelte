<!-- Stands in for anyone's work, until the visitor has said who they are. -->
<script lang="ts">
  import { t } from '../../messages/messages.ts';
  import ChooseLearner from './ChooseLearner.svelte';
</script>

<section class="card" aria-labelledby="who-title">
  <h2 id="who-title">{t('Who is here?')}</h2>
  <ChooseLearner />
</section>
