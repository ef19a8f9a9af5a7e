<!-- An exported site takes in a learner's own work, and their marks. -->
<script lang="ts">
  import { toProblem, TreeringError, type Problem } from '../../base/errors.ts';
  import type { Carried } from '../../exercise/hand-in/carry-on.ts';
  import type { HandIn } from '../../exercise/hand-in/hand-in.ts';
  import { readHandIn } from '../../exercise/hand-in/read-hand-in.ts';
  import { beginsMarks, readMarks, type Marks } from '../../exercise/marks.ts';
  import { readGivenFile, type GivenFile } from '../../library/import/given-files.ts';
  import { currentLearner } from '../../library/learners.ts';
  import { message, t } from '../../messages/messages.ts';
  import { aimAtStep } from '../reader/step-address.ts';
  import Alert from '../ui/Alert.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { arrival, type Report } from './arrival.svelte.ts';
  import CarryOn from './CarryOn.svelte';
  import PasteWork from './PasteWork.svelte';
  import { asOwn, carriedSentences, CLAIM, takeMarks } from './reports.ts';

  /** `oncarried` has the reader read the work again. */
  let { tutorial, oncarried }: { tutorial: string; oncarried: () => void } = $props();
  let isOpen = $state(false);
  let handIn = $state.raw<HandIn | null>(null);
  let problem = $state.raw<Problem | null>(null);

  function close(): void {
    [isOpen, handIn, problem] = [false, null, null];
  }

  function tell(report: Pick<Report, 'sentences' | 'action'>): void {
    close();
    arrival.report = { ...report, links: [], learner: currentLearner().id, repo: '' };
  }

  async function showMarks(files: Marks[]): Promise<void> {
    const { sentences, unclaimed } = await takeMarks(files);
    const claim = { text: CLAIM, run: () => showMarks(asOwn(unclaimed)) };
    tell({ sentences, action: unclaimed.length > 0 ? claim : undefined });
  }

  function showCarried(carried: Carried): void {
    tell({ sentences: carriedSentences(carried) });
    const last = carried.lessons.find((lesson) => lesson.tutorial === tutorial)?.last;
    if (last) aimAtStep(last.id);
    oncarried();
  }

  async function readOwn(bytes: Uint8Array): Promise<HandIn> {
    const found = await readHandIn(bytes);
    if (found.lessons.some((lesson) => [tutorial, ''].includes(lesson.tutorial))) return found;
    throw new TreeringError(
      'not-included',
      message('That work is on another lesson.'),
      message('Open that lesson, and import it there.'),
    );
  }

  async function take(file: GivenFile): Promise<void> {
    [handIn, problem, arrival.report] = [null, null, null];
    try {
      const bytes = await readGivenFile(file);
      if (beginsMarks(bytes.subarray(0, 512))) await showMarks([readMarks(bytes)]);
      else handIn = await readOwn(bytes);
    } catch (error) {
      problem = toProblem(error);
    }
  }

  async function choose({
    currentTarget: input,
  }: Event & { currentTarget: HTMLInputElement }): Promise<void> {
    const [file] = input.files ?? [];
    if (file) await take({ path: file.name, file });
    input.value = '';
  }
</script>

<button class="quiet" aria-haspopup="dialog" onclick={() => (isOpen = true)}>
  {t('Import my work')}
</button>
{#if isOpen}
  <Dialog title={t('Import my work')} onclose={close}>
    <p>
      {t(
        'Choose the file that Download my work gave you, or the marks that your teacher gave back.',
      )}
    </p>
    {#if problem}<Alert {problem} />{/if}
    {#if handIn}<CarryOn {handIn} tutorials={async () => [tutorial]} oncarried={showCarried} />{/if}
    <div class="actions">
      <label class="button file-choice">
        {t('Choose a file')}<input type="file" onchange={choose} />
      </label>
      <PasteWork onpaste={take} />
      <button onclick={close}>{t('Close')}</button>
    </div>
  </Dialog>
{/if}
