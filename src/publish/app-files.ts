import { ownFile } from '../base/build.ts';
import { failedToLoad } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { SITE_ASSETS, type LoadAsset } from './site/write-site.ts';

/** One of the app's own files. */
export async function loadAsset(appUrl: string, path: string, job: Job): Promise<Response> {
  const response = await fetch(new URL(ownFile(path), appUrl), { signal: job.signal }).catch(
    () => null,
  );
  job.signal.throwIfAborted();
  if (response?.ok) return response;
  throw failedToLoad(path);
}

/** The app's files that an exported site carries. Those that every site has are asked for at once. */
export function siteAssets(appUrl: string, job: Job): LoadAsset {
  const load = async (path: string): Promise<Uint8Array> =>
    new Uint8Array(await (await loadAsset(appUrl, path, job)).arrayBuffer());
  const early = new Map(SITE_ASSETS.map((path) => [path, load(path)]));
  // A failure is reported when the file is needed, unless the writing has failed first.
  for (const loading of early.values()) loading.catch(() => {});
  return (path) => early.get(path) ?? load(path);
}
