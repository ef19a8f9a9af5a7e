import { randomFrom } from '../../seeded-random.ts';
import { watchCanvases } from './canvas-marks.ts';
import { watchListeners } from './listeners.ts';
import { takeOverTime, type PageClock } from './page-clock.ts';

/** Real time, for what a page fetches once it has loaded. */
const SETTLING_MS = 200;
/** The page's own time, for its first timers and frames. */
const FIRST_FRAMES_MS = 96;

/** Called before the page's scripts run, so that every visit goes the same way. It resolves once the page is ready. */
export async function startVisit(seed: number): Promise<PageClock> {
  const later = setTimeout;
  const pictures = watchPictures();
  Math.random = randomFrom(seed);
  watchCanvases();
  watchListeners();
  const clock = takeOverTime();
  await new Promise((resolve) => addEventListener('load', () => later(resolve, SETTLING_MS)));
  await Promise.allSettled(pictures.map((picture) => picture.decode()));
  await clock.pass(FIRST_FRAMES_MS);
  return clock;
}

function watchPictures(): HTMLImageElement[] {
  const made: HTMLImageElement[] = [];
  window.Image = new Proxy(Image, {
    construct(...values) {
      const picture = Reflect.construct(...values) as HTMLImageElement;
      made.push(picture);
      return picture;
    },
  });
  return made;
}
