// How entries of the library differ by where they came from. Ask this, and not an entry's `kind`.
import { message, type Message } from '../messages/messages.ts';
import type { Origin } from './records.ts';
import { HANDED_IN, LESSON } from './repo-address.ts';

export interface Traits {
  /** Set if it cannot be downloaded from an address. Holds the messages for a device that lacks it. */
  onlyHere?: { missing: Message; hint: Message; ofLink: Message };
  /** Whether its steps are the editor's draft, with no history behind them. */
  isWrittenHere: boolean;
  /** What Remove says, when nothing in it is unpushed. */
  ofRemoval: Message;
}

const ADDRESS: Traits = {
  isWrittenHere: false,
  ofRemoval: message('It can be downloaded again from its address.'),
};

const FILE: Traits = {
  onlyHere: {
    missing: message(
      'This repository was imported from a file, and this browser does not have it.',
    ),
    hint: message('Import the file here too, or ask for a classroom pack.'),
    ofLink: message('This repository was imported, so the link works only on this device.'),
  },
  isWrittenHere: false,
  ofRemoval: message('To read it again, you will need the file that it was imported from.'),
};

const HAND_IN: Traits = {
  ...FILE,
  onlyHere: {
    missing: message('This is a hand-in, and this browser does not have it now.'),
    hint: message('Import its file to read it.'),
    ofLink: message('This is a hand-in, so the link works only on this device.'),
  },
};

const EDITOR: Traits = {
  onlyHere: {
    missing: message(
      'This lesson is kept in the browser that it was written in, and this browser does not have it.',
    ),
    hint: message('Ask its author for a classroom pack.'),
    ofLink: message('This lesson is kept on this device, so the link works only here.'),
  },
  isWrittenHere: true,
  ofRemoval: message('Its steps have no edits that are kept only here.'),
};

export function traitsOf({ kind, key }: Pick<Origin, 'kind' | 'key'>): Traits {
  if (key.startsWith(LESSON)) return EDITOR;
  if (key.startsWith(HANDED_IN)) return HAND_IN;
  return kind === 'import' ? FILE : ADDRESS;
}
