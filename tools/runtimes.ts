import { bundleAlone, type Bundled } from './bundle-alone.ts';

export type Runtime = Pick<Bundled, 'script' | 'packages'>;

/** What Result's sandbox can be sent, by the names that targets use. Each is one text. */
export const RUNTIMES: Record<string, () => Promise<Runtime>> = {
  page: () => bundleAlone('src/run/page/run-page.ts'),
};
