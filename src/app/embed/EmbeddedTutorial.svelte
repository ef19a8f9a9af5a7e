<!-- An embedded step in the app. It ignores any other view that the address asks for. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { withoutSecrets } from '../../base/hosts.ts';
  import { message } from '../../messages/messages.ts';
  import { classroom } from '../classroom/classroom.svelte.ts';
  import { surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { language } from '../language/language.svelte.ts';
  import { markProse } from '../language/tutorial-language.svelte.ts';
  import { learners } from '../learner/learners.svelte.ts';
  import { isExerciseMode } from '../reader/exercise-mode.ts';
  import { router } from '../routing/router.svelte.ts';
  import { provideEditorLoader } from '../ui/editor-loader.ts';
  import { questionFor } from '../workspace/class-gate.ts';
  import ClassGate from '../workspace/ClassGate.svelte';
  import {
    loadEditor,
    selectionOf,
    workerSource,
    type OpenRepository,
    type OpenTutorial,
  } from '../workspace/open-tutorial.ts';
  import Embed from './Embed.svelte';
  import EmbedOpening from './EmbedOpening.svelte';

  let { repository }: { repository: OpenRepository } = $props();

  const { session, info } = untrack(() => repository);
  const { address } = router;
  const part = (name: 'page' | 'result' | 'source'): string =>
    address[name] || (info.usual[name] ?? '');
  const title = address.title || info.title;
  const links = {
    result: withoutSecrets(part('result')) || undefined,
    source: withoutSecrets(part('source')) || undefined,
  };
  const reading = new Task();
  let tutorial = $state.raw<OpenTutorial | null>(null);
  provideEditorLoader(loadEditor);

  function read(): void {
    void reading.run(message('Reading the history'), async (ask) => {
      // With no network, the stored edition will do.
      await ask((port) => session.catchUp(surroundings(), port).catch(() => {}));
      const selection = { ...selectionOf(address), languages: language.wanted };
      const opened = await ask((port) => session.openTutorial(selection, surroundings(), port));
      tutorial = { session: opened, info: await ask(() => opened.info()) };
      markProse(opened);
    });
  }
  read();
</script>

<svelte:head><title>{title}</title></svelte:head>

{#if tutorial}
  {@const source = workerSource(tutorial, info.id, () => part('page'), undefined)}
  {@const setting = { ...tutorial.info, isInPack: classroom.has(address.repo) }}
  {@const question = questionFor(setting, { isReading: true, mustSayWho: learners.mustSayWho })}
  <ClassGate {question} source={() => source}>
    <Embed
      mark={address.embed}
      {source}
      isExercising={isExerciseMode(address.mode, setting)}
      page={part('page')}
      {title}
      {links}
      {loadEditor}
    />
  </ClassGate>
{:else}
  <EmbedOpening task={reading} retry={read} />
{/if}
