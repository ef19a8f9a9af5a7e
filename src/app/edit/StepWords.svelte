<script lang="ts">
  import { getAbortSignal, onDestroy, tick, untrack } from 'svelte';
  import { toProblem, type Problem } from '../../base/errors.ts';
  import type { EditorRow } from '../../engine/editor/editor-views.ts';
  import { say, t } from '../../messages/messages.ts';
  import { OWN_TITLES } from '../../outline/own-titles.ts';
  import SummaryEditor from '../history/SummaryEditor.svelte';
  import Alert from '../ui/Alert.svelte';
  import { bringIntoSight } from '../ui/bring-into-sight.ts';
  import Field from '../ui/Field.svelte';
  import type { OpenRepository } from '../workspace/open-tutorial.ts';
  import StepChecks from './checks/StepChecks.svelte';
  import type { Editing } from './editing.svelte.ts';
  import { picturesFor, withParagraph } from './files/pictures.ts';
  import type { TextBox } from './typed-text.ts';

  interface Props {
    editing: Editing;
    session: OpenRepository['session'];
    row: EditorRow;
    isCompact: boolean;
    onretag: () => void;
  }
  let { editing, session, row, isCompact, onretag }: Props = $props();

  const PAUSE_MS = 250;
  // Read once, because waiting text may be sent after another step has been chosen.
  const key = untrack(() => row.key);
  const boxes: Record<'title' | 'prose', TextBox> = {
    title: { key, field: 'title', path: '' },
    prose: { key, field: 'prose', path: '' },
  };
  let words = $state<{ title: string; prose: string; summaryTag?: string } | null>(null);
  let problem = $state.raw<Problem | null>(null);
  let titleBox = $state<HTMLElement>();
  let proseBox = $state<HTMLTextAreaElement>();
  /**
   * Once entered, the prose box stays at full height. Shrinking on blur would move a button as it
   * is clicked.
   */
  let wasEntered = $state(false);
  let isTitleTyped = $state(false);
  let waiting: ReturnType<typeof setTimeout> | undefined;

  $effect(() => {
    void [editing.changes, editing.state];
    const signal = getAbortSignal();
    untrack(() => void load(signal));
  });

  $effect(() => {
    if (editing.toBeNamed !== key || !titleBox || editing.stepsOnTheirWay > 0) return;
    const box = titleBox;
    untrack(() => beginNaming(box));
  });

  function beginNaming(box: HTMLElement): void {
    const [title = '', ...proseLines] = editing.typedAhead.split('\n');
    editing.toBeNamed = '';
    editing.typedAhead = '';
    const input = box.querySelector('input');
    input?.focus();
    if (title) type('title', title);
    else input?.select();
    // Whatever was typed ahead after an Enter belongs in the prose.
    if (proseLines.length > 0) {
      type('prose', proseLines.join('\n'));
      proseBox?.focus();
    }
    // The focus alone leaves the box half off a small screen.
    bringIntoSight(box);
  }

  async function load(signal: AbortSignal): Promise<void> {
    const stored = await editing.session.words(key).catch(() => null);
    if (signal.aborted) return;
    const title = editing.typed.find(boxes.title)?.text;
    const prose = editing.typed.find(boxes.prose)?.text;
    words = stored && { ...stored, title: title ?? stored.title, prose: prose ?? stored.prose };
  }

  /** A title that Treering gave is stored in English, and shown in the author's language. */
  function titleInBox(): string {
    const title = words?.title ?? '';
    const given = [OWN_TITLES.newSection, OWN_TITLES.note].find((own) => own.key === title);
    return given && !isTitleTyped ? say(given) : title;
  }

  function send(): void {
    if (waiting === undefined) return;
    clearTimeout(waiting);
    waiting = undefined;
    void editing.apply([boxes.title, boxes.prose]);
  }

  function type(field: 'title' | 'prose', text: string): void {
    if (!words) return;
    editing.typed.note(boxes[field], words[field], text);
    words[field] = text;
    if (field === 'title') isTitleTyped = true;
    clearTimeout(waiting);
    waiting = setTimeout(send, PAUSE_MS);
  }

  function leaveTitle(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    const next =
      event.key === 'Enter' ? proseBox : document.querySelector<HTMLElement>('.draft-rows');
    next?.focus();
  }

  async function addPictures(given: File[]): Promise<void> {
    const at = proseBox?.selectionEnd;
    problem = null;
    try {
      const { files, markdown } = await picturesFor(
        given,
        (await editing.session.files(key)).files,
      );
      if (!(await editing.do({ kind: 'add-files', key, files })) || !words) return;
      const { text, end } = withParagraph(words.prose, at ?? words.prose.length, markdown);
      type('prose', text);
      send();
      await tick();
      proseBox?.setSelectionRange(end, end);
    } catch (error) {
      problem = toProblem(error);
    }
  }

  function takePictures(event: Event, data: DataTransfer | null): void {
    // A word processor puts a picture of copied text on the clipboard too. Paste only the text.
    const isText =
      event.type === 'paste' &&
      data?.types.includes('text/html') &&
      data.getData('text/plain').trim();
    if (!data?.files.length || isText) return;
    event.preventDefault();
    void addPictures([...data.files]);
  }

  function choosePictures({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    void addPictures([...(input.files ?? [])]);
    input.value = '';
  }

  function showLine(line: number): void {
    const lines = words?.prose.split('\n').slice(0, line) ?? [];
    const end = lines.join('\n').length;
    proseBox?.setSelectionRange(end - (lines.at(-1)?.length ?? 0), end);
    proseBox?.focus();
  }

  async function retagged(tag: string, message: string): Promise<void> {
    onretag();
    await editing.do({ kind: 'retagged', tag, message });
  }

  onDestroy(send);
</script>

{#if words?.summaryTag}
  {@const tag = words.summaryTag}
  <SummaryEditor {session} {tag} onsave={(message) => retagged(tag, message)} />
  <StepChecks {editing} {row} prose={`${words.title}\n\n${words.prose}`} />
{:else if words}
  <div class={['step-words', { isCompact: isCompact && !wasEntered }]} bind:this={titleBox}>
    <Field
      label={t('Title')}
      spellcheck="true"
      placeholder={t('What does this step do?')}
      bind:value={titleInBox, (title) => type('title', title)}
      onblur={send}
      onkeydown={leaveTitle}
    />
    <div class="field">
      <label for="prose">{t('Prose')}</label>
      <textarea
        id="prose"
        dir="auto"
        rows="3"
        placeholder={t('Why this step? Markdown works here, and you can paste or drop a picture.')}
        bind:this={proseBox}
        bind:value={() => words?.prose ?? '', (prose) => type('prose', prose)}
        onfocus={() => (wasEntered = true)}
        onblur={send}
        onpaste={(event) => takePictures(event, event.clipboardData)}
        ondrop={(event) => takePictures(event, event.dataTransfer)}></textarea>
      <label class="file-choice add-picture">
        {t('Add a picture')}<input
          type="file"
          accept="image/*"
          multiple
          onchange={choosePictures}
        />
      </label>
    </div>
  </div>
  {#if problem}<Alert {problem} />{/if}
  <StepChecks
    {editing}
    {row}
    prose={words.prose}
    ontype={(prose) => type('prose', prose)}
    online={showLine}
  />
{/if}
