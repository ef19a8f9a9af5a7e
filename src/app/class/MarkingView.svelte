<script lang="ts">
  import { onMount } from 'svelte';
  import { t } from '../../messages/messages.ts';
  import UpdateNotice from '../offline/UpdateNotice.svelte';
  import { hrefOf, router } from '../routing/router.svelte.ts';
  import Alert from '../ui/Alert.svelte';
  import Logo from '../ui/Logo.svelte';
  import TaskStatus from '../ui/TaskStatus.svelte';
  import { takeWaitingFiles } from './add-hand-ins.ts';
  import AddHandIns from './AddHandIns.svelte';
  import './marking.css';
  import './class-table.css';
  import './marking-dialogs.css';
  import { Marking } from './marking.svelte.ts';
  import ReceiptView from './ReceiptView.svelte';
  import SheetView from './SheetView.svelte';

  const marking = new Marking();
  const { adding, opening, verdicts } = marking;

  onMount(() => {
    const waiting = takeWaitingFiles();
    if (waiting.length > 0) marking.add(waiting);
    else void marking.open();
    return () => marking.close();
  });
  $effect(() => marking.follow());

  function keepUnsaved(event: BeforeUnloadEvent): void {
    if (marking.holdsUnsaved) event.preventDefault();
  }
</script>

<svelte:head><title>{`${t('Marking')} · Treering`}</title></svelte:head>
<svelte:window onbeforeunload={keepUnsaved} />

<UpdateNotice />
<header class="marking-head">
  <a class="home" href={hrefOf({})} onclick={router.follow}><Logo size={26} /> Treering</a>
  <h1>{t('Marking')}</h1>
  <AddHandIns onadd={(files) => marking.add(files)} />
</header>
<main class="marking">
  <TaskStatus task={adding} />
  {#if marking.receipt}<ReceiptView receipt={marking.receipt} />{/if}
  {#if marking.problem}<Alert problem={marking.problem} />{/if}
  <TaskStatus task={opening} />
  {#if opening.problem || opening.outcome}
    <p><button onclick={() => marking.open()}>{t('Try again')}</button></p>
  {/if}
  <TaskStatus task={verdicts.checking} />
  {#if marking.sheet?.rows.length}
    <SheetView {marking} sheet={marking.sheet} />
  {:else if marking.sheet && !adding.isRunning && !opening.isRunning}
    <div class="page">
      <h2>{t('No hand-ins yet')}</h2>
      <p>
        {t(
          'Each learner presses Download my work, and gives you the file. Drop those files here, or the zip that your learning platform makes of them.',
        )}
      </p>
      <p>{t('They stay on this device, and their answers are checked here.')}</p>
    </div>
  {/if}
</main>
