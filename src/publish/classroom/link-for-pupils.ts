import { isLoopback, withoutSignIn } from '../../base/hosts.ts';

/** A link template without the teacher's sign-in. One that leads to their own computer is dropped. */
export function linkForPupils(template = ''): string {
  const link = withoutSignIn(template);
  return isLoopback(hostOf(link)) ? '' : link;
}

/** Empty for a relative link. */
export function hostOf(link: string): string {
  return /^(?:https?:)?\/\/(\[.*?\]|[^/:?#]*)/i.exec(link)?.[1]?.toLowerCase() ?? '';
}
