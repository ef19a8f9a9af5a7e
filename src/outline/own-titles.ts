import { message, type Words } from '../messages/messages.ts';

/**
 * The titles that Treering gives to steps. A step holds the English, its `key`, because a title goes
 * into commits, drafts and packs, which are the same in every language.
 */
export const OWN_TITLES = {
  untitled: message('Untitled step'),
  note: message('A note'),
  newSection: message('New section'),
  startingPoint: message('What you start with'),
  finished: message('The finished lesson'),
  otherChanges: message('Other changes'),
  housekeeping: message('Housekeeping'),
  notTagged: message('Not tagged'),
  unreleased: message('Unreleased'),
};

/** The prose of “Other changes”. */
export const OUTSIDE_GUIDE = message('The guide does not point at these commits.');

const BY_ENGLISH = new Map(Object.values(OWN_TITLES).map((title) => [title.key, title]));

/** A step's title to show: a message if it is one of Treering's, or else the author's text. */
export function titleWords(title: string): Words {
  return BY_ENGLISH.get(title) ?? title;
}
