import { toBase64 } from '../../base/bytes.ts';
import type { PageSource } from '../../engine/command-page.ts';
import { identifySteps } from '../../engine/identity/step-ids.ts';
import { TutorialSession } from '../../engine/tutorial-session.ts';
import type { Tutorial } from '../open-tutorial.ts';

/** The steps as the app's reader gets them. */
export async function pageSource({ entry, selected }: Tutorial): Promise<PageSource> {
  const session = new TutorialSession(entry, selected, await identifySteps(entry, selected));
  return {
    contents: async () => session.info().contents,
    step: (number) => session.step(number),
    files: (number) => session.files(number),
    filesBefore: (number) => session.filesBefore(number),
    async read(file) {
      const { bytes, encoding } = await session.read(file);
      return { base64: toBase64(bytes), encoding };
    },
  };
}
