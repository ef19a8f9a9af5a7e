// Link templates, as they are published.
import { isLoopback, withoutSecrets } from '../../base/hosts.ts';
import type { Links } from '../../render/tutorial.ts';

export function publishedLinks({ result, source, forge }: Links): Links {
  const published = (link = ''): string | undefined => withoutSecrets(link) || undefined;
  return { result: published(result), source: published(source), forge: published(forge) };
}

/** One that leads to the teacher's own computer is dropped. */
export function linkForPupils(template = ''): string {
  const link = withoutSecrets(template);
  return isLoopback(hostOf(link)) ? '' : link;
}

/** Empty for a relative link. */
export function hostOf(link: string): string {
  const base = 'https://relative.invalid/';
  const { hostname } = new URL(URL.canParse(link, base) ? link : '', base);
  return hostname === new URL(base).hostname ? '' : hostname;
}
