import { shortDigest } from '../../base/digest.ts';
import type { Job } from '../../base/job.ts';
import { chooseRead } from '../../engine/packed-lesson.ts';
import { ANSWERS, type Answers } from '../../library/edition.ts';
import { tutorialOf } from '../../library/records.ts';
import { say } from '../../messages/messages.ts';
import type { LessonChoice } from '../../publish/classroom/write-lessons.ts';
import { exportClassroomPack } from '../../publish/classroom/write-pack.ts';
import { describeUnpushedWork, type Account } from '../../publish/outgoing/account.ts';
import { offer } from '../../publish/outgoing/decide.ts';
import { asLesson } from '../../publish/outgoing/lesson.ts';
import type { Offered } from '../../publish/outgoing/offer.ts';
import { FLAG, misuse, outOf, QUIET_HELP, readArguments, TEXT } from '../arguments.ts';
import { RUN_HELP, RUN_OPTIONS } from '../browser/run-options.ts';
import type { PageOptions } from '../browser/with-page.ts';
import { lastingIdentity } from '../lasting-identity.ts';
import { LINK_HELP, LINK_OPTIONS, refuseUnsafeLinks } from '../links.ts';
import {
  openTutorial,
  RANGE_HELP,
  RANGE_OPTIONS,
  REPO_HELP,
  type Tutorial,
} from '../open-tutorial.ts';
import { CLEAN_HELP, writeFolder } from '../output/write-folder.ts';
import { readAppFile } from '../package-files.ts';
import { terminalJob } from '../terminal-job.ts';
import { showProgress, tell, warn } from '../terminal.ts';
import { adviceOn, TICK_HELP, TICK_OPTIONS, ticksFor } from '../what-goes-out.ts';

export const HELP = `Usage: treering pack [REPO]... --out DIR

Writes a classroom pack: the app with a lesson for each REPO, for any web server.
${REPO_HELP}

  --title TEXT       The class’s name, and that of its lesson if it has only one.
  --answers HOW      shown (the default), request (hidden until asked for) or none (left out).
                     For none, an installed browser first tries the checks on your answers.
${RUN_HELP}
${RANGE_HELP}
${LINK_HELP}
${TICK_HELP}
${CLEAN_HELP}
${QUIET_HELP}`;

const OPTIONS = {
  ...RANGE_OPTIONS,
  ...LINK_OPTIONS,
  ...TICK_OPTIONS,
  out: TEXT,
  title: TEXT,
  answers: TEXT,
  ...RUN_OPTIONS,
  clean: FLAG,
};

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS, Infinity);
  const out = outOf(values);
  const answers = parseAnswers(values.answers);
  refuseUnsafeLinks(values);
  const job = terminalJob();
  const tutorials: Tutorial[] = [];
  const repos = positionals.length > 0 ? positionals : ['.'];
  for (const repo of repos) tutorials.push(await openTutorial(repo, values, job));
  const ticks = await ticksFor(await offeredIn(tutorials, job), values);
  const { page = '', result = '', source = '', range = '' } = values;

  const lessons = new Map<LessonChoice, Tutorial>();
  for (const tutorial of tutorials) {
    await lastingIdentity(tutorial);
    const { id, origin } = tutorial.entry;
    const title = (tutorials.length === 1 && values.title) || origin.name;
    const tried =
      answers === 'none'
        ? await tryChecks(tutorial, { offline: values.offline, packages: values.packages })
        : undefined;
    lessons.set(
      { id, title, address: { page, result, source, range }, answers, ticks, tried },
      tutorial,
    );
  }
  const { origin } = (tutorials[0] as Tutorial).entry;
  const accounts: Account[] = [];
  const { zip, contents } = await exportClassroomPack(
    {
      // A class is the same from build to build while its name and its first lesson are.
      id: shortDigest(`${tutorialOf(origin)} ${values.title ?? ''}`),
      title: values.title || origin.name,
      lessons: [...lessons.keys()],
    },
    {
      load: async (path) => new Response(await readAppFile(path)),
      async read(choice) {
        const chosen = await chooseRead(lessons.get(choice) as Tutorial, choice, job);
        accounts.push(chosen.account);
        return chosen;
      },
    },
    job,
  );
  await writeFolder(out, (files) => files.addZip(zip));
  tell(`Wrote ${out}.`);
  const needsALook = accounts.some((each) => adviceOn(each) || describeUnpushedWork(each.unpushed));
  const account = [...contents.map(say), ...new Set(accounts.map(adviceOn))].join('\n').trim();
  if (needsALook || answers === 'none') warn(account);
  else tell(account);
}

function parseAnswers(text = 'shown'): Answers {
  const answers = ANSWERS.find((each) => each === text);
  if (!answers) throw misuse(`--answers takes shown, request or none, not “${text}”.`);
  return answers;
}

async function offeredIn(tutorials: readonly Tutorial[], job: Job): Promise<Offered[]> {
  const offered: Offered[] = [];
  for (const { entry, selected } of tutorials) {
    const { refs, files } = await offer(entry, asLesson(selected), job);
    offered.push(...refs, ...files);
  }
  return offered;
}

async function tryChecks(tutorial: Tutorial, options: PageOptions): Promise<LessonChoice['tried']> {
  const { pageSource } = await import('../browser/page-source.ts');
  const { withPage } = await import('../browser/with-page.ts');
  showProgress('Trying your checks on your own answers…');
  return withPage({ ...options, source: await pageSource(tutorial) }, (page) => page.tryChecks());
}
