import { isLoopback } from '../../base/hosts.ts';

/** A link template without the teacher's sign-in. One that leads to their own computer is dropped. */
export function linkForPupils(template = ''): string {
  const link = template.replace(/^(https?:\/\/)[^/?#]*@/i, '$1');
  const host = /^https?:\/\/(\[.*?\]|[^/:?#]*)/i.exec(link)?.[1] ?? '';
  return isLoopback(host.toLowerCase()) ? '' : link;
}
