// What Share has to know about the tutorial that is open.
import type { RepositoryInfo } from '../../engine/repository-session.ts';
import type { TutorialInfo } from '../../engine/tutorial-session.ts';
import { say, t } from '../../messages/messages.ts';
import type { Address } from '../routing/address.ts';
import { settings } from '../settings/settings.svelte.ts';
import { signIns } from '../sign-in/sign-ins.ts';

/** Why a link may not show others what is on this screen. Empty where it will. */
export function linkCaveat(info: RepositoryInfo, to: string, hasUnsavedEdits: boolean): string {
  if (info.traits.onlyHere) return say(info.traits.onlyHere.ofLink);
  if (hasUnsavedEdits)
    return t('There are unsaved edits. They are only on this device, so the link leaves them out.');
  if (!info.localBranches.includes(to)) return '';
  return t('This branch is not pushed, so the link works only on this device.');
}

/** Each reader of an embed downloads the repository, and has neither this device's sign-in nor its proxy. */
export function embedCaveat({ remote }: RepositoryInfo): string {
  if (!URL.canParse(remote)) return '';
  if (signIns()[new URL(remote).origin])
    return t(
      'If this repository is private, an embed cannot open it. Embed from an exported site instead.',
    );
  if (!settings.proxy) return '';
  return t(
    'If this repository needs a proxy, each reader is asked to use one. An embed from an exported site needs none.',
  );
}

/** Detection may improve, so a link that is passed on says what it found. An edition says so itself. */
export function pinnedParts(
  info: RepositoryInfo,
  found: TutorialInfo | undefined,
  address: Address,
): Partial<Address> {
  if (!found || (info.usual.to && !address.to)) return { draft: '' };
  return { to: found.to, from: found.from, structure: found.structure, draft: '' };
}
