// In the app: on to the lesson that a hand-in or marks belong to, with a word on what happened.
import type { Carried, CarriedLesson } from '../../exercise/hand-in/carry-on.ts';
import type { Marks } from '../../exercise/marks.ts';
import { currentLearner } from '../../library/learners.ts';
import { SAMPLE_TITLES } from '../../library/repo-address.ts';
import { message, type Message } from '../../messages/messages.ts';
import { withStep } from '../reader/step-address.ts';
import type { Address } from '../routing/address.ts';
import { hrefOf, router } from '../routing/router.svelte.ts';
import { arrival, type Report } from './arrival.svelte.ts';
import { addressHere } from './lessons-here.ts';
import { asOwn, carriedSentences, CLAIM, takeMarks } from './reports.ts';

type Place = Pick<CarriedLesson, 'tutorial' | 'title' | 'address'> & { step?: string };

/** The fragment stands in until the reader has found the step by its id. */
function hrefAt(address: Partial<Address>, step = ''): string {
  return withStep(hrefOf(address), step, step && '#1');
}

/** A file names it, so it is only offered, and never opened unasked. */
function linkElsewhere({ title, address = {}, step }: Place): Report['links'] {
  const { repo = '', to, from, structure } = address;
  if (!/^https?:/.test(repo) || !URL.canParse(repo)) return [];
  const text = message('Get {title} from {host}', { title, host: new URL(repo).host });
  return [{ text, href: hrefAt({ repo, to, from, structure }, step) }];
}

/** Opens the first of the lessons that is here, at its step. */
async function show(
  places: readonly Place[],
  report: Pick<Report, 'sentences' | 'action'>,
  waiting: (title: string) => Message,
  staysHere = false,
): Promise<void> {
  const sentences = [...report.sentences];
  const links: Report['links'] = [];
  let first: { repo: string; href: string } | undefined;
  for (const place of places) {
    const { repo = '' } = place.address ?? {};
    const sample = SAMPLE_TITLES.has(repo) ? { repo } : undefined;
    const address = (await addressHere(place.tutorial)) ?? sample;
    if (!address) {
      sentences.push(waiting(place.title));
      links.push(...linkElsewhere(place));
    } else if (first || staysHere) {
      const text = message('Open {title}', { title: place.title });
      links.push({ text, href: hrefAt(address, place.step) });
    } else {
      first = { repo: address.repo, href: hrefAt(address, place.step) };
    }
  }
  const repo = first?.repo ?? router.address.repo;
  arrival.report = { ...report, sentences, links, learner: currentLearner().id, repo };
  if (first) router.go(first.href, { wanted: 'desk' });
}

export function showCarried(carried: Carried): Promise<void> {
  const places = carried.lessons.map((lesson) => ({ ...lesson, step: lesson.last?.id }));
  return show(places, { sentences: carriedSentences(carried) }, (title) =>
    message(
      'The lesson “{title}” is not on this computer yet, and your work waits for it. Import the file that your teacher gave you, or open its link on the start page.',
      { title },
    ),
  );
}

export async function showMarks(
  files: readonly Marks[],
  { staysHere = false } = {},
): Promise<void> {
  const { sentences, lessons, unclaimed } = await takeMarks(files);
  const places = lessons.map((lesson) => ({ ...lesson, step: lesson.steps[0] }));
  const claim = { text: CLAIM, run: () => showMarks(asOwn(unclaimed)) };
  const waiting = (): Message =>
    message('Its lesson is not on this computer yet, and the marks wait for it.');
  await show(
    places,
    { sentences, action: unclaimed.length > 0 ? claim : undefined },
    waiting,
    staysHere,
  );
}
