<script lang="ts">
  import { toProblem, type Problem } from '../../base/errors.ts';
  import { handIn } from '../../exercise/hand-in.ts';
  import { t } from '../../messages/messages.ts';
  import type { Snapshots, TutorialSource } from '../../render/tutorial.ts';
  import { forgetsAfterAWeek } from '../offline/safari.ts';
  import { changeSettings, settings } from '../settings/settings.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import { bringIntoSight } from '../ui/bring-into-sight.ts';
  import { saveFile } from '../ui/save-file.ts';

  interface Props {
    source: TutorialSource;
    snapshots: Snapshots;
    title: string;
  }
  let { source, snapshots, title }: Props = $props();
  const id = $props.id();

  let isBusy = $state(false);
  let outcome = $state('');
  let problem = $state.raw<Problem | null>(null);

  async function download(): Promise<void> {
    isBusy = true;
    outcome = '';
    problem = null;
    try {
      const name = settings.name.trim();
      const { bundle, steps } = await handIn(source, snapshots, { title, name });
      const file = saveFile(bundle, title, 'bundle', name || t('my work'));
      outcome = t(
        'Saved {file}, with {steps, plural, one {# step} other {# steps}}. Your teacher opens it with Import.',
        { file, steps },
      );
      if (!name)
        outcome += ` ${t('It does not say whose it is: fill in Your name, and download it again.')}`;
    } catch (error) {
      problem = toProblem(error);
    }
    isBusy = false;
  }
</script>

<div class="hand-in">
  <label for={id}>{t('Your name')}</label>
  <input
    {id}
    type="text"
    autocomplete="off"
    bind:value={() => settings.name, (name) => changeSettings({ name })}
  />
  <button disabled={isBusy} onclick={download}>{t('Download my work')}</button>
  {#if forgetsAfterAWeek()}<p class="help">
      {t(
        'This browser may delete your work after seven days without a visit here. Download it to keep it.',
      )}
    </p>{/if}
  {#if outcome}<p class="help" role="status" {@attach bringIntoSight}>{outcome}</p>{/if}
  {#if problem}<div class="refusal" {@attach bringIntoSight}><Alert {problem} /></div>{/if}
</div>
