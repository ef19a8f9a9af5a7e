<script lang="ts">
  import { untrack } from 'svelte';
  import { count, formatSize } from '../../base/words.ts';
  import type { DraftSummary } from '../../library/drafts.ts';
  import { chosenEncodings } from '../../library/page/chosen-encodings.ts';
  import { listRecords } from '../../library/records.ts';
  import type { LessonChoice } from '../../publish/classroom/write-pack.ts';
  import { engine, surroundings } from '../engine-client/engine-client.ts';
  import { Task } from '../engine-client/task.svelte.ts';
  import { ticksOf } from '../export/ticks.ts';
  import { lastPlace } from '../routing/places.ts';
  import { unsavedEdits } from '../routing/unsaved-edits.ts';
  import { identity } from '../settings/settings.svelte.ts';
  import Field from '../ui/Field.svelte';
  import { saveFile } from '../ui/save-file.ts';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import LessonContents from './LessonContents.svelte';

  /** `current` is the open tutorial, which comes first and is chosen already. */
  let { current }: { current?: LessonChoice } = $props();

  const packing = new Task();
  let stored = $state.raw<LessonChoice[]>([]);
  let chosenIds = $state(untrack(() => (current ? [current.id] : [])));
  let unsaved = $state.raw<Record<string, DraftSummary[]>>({});
  /** Where the teacher has chosen between a lesson's draft and its branch, by id. */
  const withEdits = $state<Record<string, boolean>>({});
  let name = $state('');
  const lessons = $derived(
    current ? [current, ...stored.filter(({ id }) => id !== current.id)] : stored,
  );

  void listRecords().then(
    async (records) => {
      stored = records
        .filter(({ size }) => size > 0)
        .map((record) => ({ id: record.id, ...lastPlace(record) }));
      unsaved = await unsavedEdits(records);
    },
    () => {},
  );

  /** An address with no range is most likely that of the repository's only draft. */
  function draftOf({ id, address }: LessonChoice): DraftSummary | undefined {
    const drafts = unsaved[id] ?? [];
    if (!address.to) return drafts.length === 1 ? drafts[0] : undefined;
    return drafts.find(({ to, from }) => to === address.to && from === address.from);
  }

  function asChosen(lesson: LessonChoice): LessonChoice {
    const { id, address } = lesson;
    const draft = draftOf(lesson);
    if (!draft || withEdits[id] === undefined) return lesson;
    if (!withEdits[id]) return { ...lesson, address: { ...address, draft: '' } };
    return { ...lesson, address: { ...address, draft: '1', to: draft.to, from: draft.from } };
  }

  function download(): void {
    const chosen = lessons
      .filter(({ id }) => chosenIds.includes(id))
      .map((lesson) => ({
        ...asChosen(lesson),
        ticks: ticksOf(lesson.id, 'pack'),
        encodings: [...chosenEncodings(lesson.id)],
      }));
    void packing.run('Packing the lessons', async (ask) => {
      const { zip, contents } = await ask((port) =>
        engine().classroomPack(
          name.trim(),
          chosen,
          { ...surroundings(), author: identity() },
          port,
        ),
      );
      const file = saveFile(zip, name.trim() || 'classroom', 'zip');
      return `Saved ${file} (${count(chosen.length, 'lesson')}, ${formatSize(zip.size)}). Unzip it onto a web server, and give the class its address. ${contents.join(' ')}`;
    });
  }
</script>

<p>
  This app and your lessons in one zip, for any web server. Pupils need no account, no git and no
  proxy.
</p>
<p class="help">
  After one visit it works with no network, if the server uses https or is localhost. Browsers allow
  offline apps nowhere else. Over plain http, pupils can still read and export while they are
  connected.
</p>
<fieldset class="choices">
  <legend>Lessons</legend>
  {#each lessons as lesson (lesson.id)}
    {@const { id, title, address } = lesson}
    {@const draft = draftOf(lesson)}
    <label class="choice">
      <input type="checkbox" value={id} bind:group={chosenIds} />
      <span>
        {title}
        {#if address.to}<code>{address.to.slice(0, 30)}</code>{/if}
      </span>
    </label>
    {#if draft && chosenIds.includes(id)}
      <label class="choice edits">
        <input
          type="checkbox"
          bind:checked={
            () => withEdits[id] ?? Boolean(address.draft), (value) => (withEdits[id] = value)
          }
        />
        <span>With the unsaved edits to <code>{draft.to.slice(0, 30)}</code></span>
      </label>
    {/if}
    {#if chosenIds.includes(id)}<LessonContents
        lesson={asChosen(lesson)}
        isDraft={Boolean(draft && asChosen(lesson).address.draft)}
      />{/if}
  {/each}
  <p class="help">
    Each goes in as you last read it, with the branches and tags that it is read from. Other
    branches stay out.
  </p>
</fieldset>
<Field label="Name of the class" bind:value={name} placeholder="Lessons" />
<div class="actions">
  <button
    class={{ primary: !current }}
    disabled={chosenIds.length === 0 || packing.isRunning}
    onclick={download}
  >
    Download classroom pack
  </button>
</div>
<TaskStatus task={packing} />

<style>
  fieldset {
    min-width: 0;
  }
  .choice {
    display: flex;
    font-weight: 400;
  }
  .edits {
    margin-left: var(--space-5);
  }
</style>
