import { ownFile } from '../base/build.ts';
import { failedToLoad } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { SITE_ASSETS, type SiteAssets } from './site/write-site.ts';

/** One of the app's own files. */
export async function loadAsset(appUrl: string, path: string, job: Job): Promise<Response> {
  const response = await fetch(new URL(ownFile(path), appUrl), { signal: job.signal }).catch(
    () => null,
  );
  job.signal.throwIfAborted();
  if (response?.ok) return response;
  throw failedToLoad(path);
}

export async function loadSiteAssets(appUrl: string, job: Job): Promise<SiteAssets> {
  const texts = SITE_ASSETS.map(async (name) => [
    name,
    await (await loadAsset(appUrl, `site/${name}`, job)).text(),
  ]);
  return Object.fromEntries(await Promise.all(texts)) as SiteAssets;
}
