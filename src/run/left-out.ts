import { message, type Message } from '../messages/messages.ts';

/** A page's files come with this one when some were not handed over. No tree can have such a path. */
export const LEFT_OUT = '.git/left-out.json';

type Reason = 'unused' | 'in-submodule' | 'no-room' | 'not-named';

/** A path is a file's or a folder's. */
export type LeftOut = [path: string, reason: Reason][];

export function explainLeftOut(path: string, reason: Reason): Message {
  switch (reason) {
    case 'unused':
      return message(
        'The page asks for {path}, which was left out, since it is a large script that nothing names.',
        { path },
      );
    case 'in-submodule':
      return message(
        'The page asks for {path}, which is in a submodule, whose files are not in this repository.',
        { path },
      );
    case 'no-room':
      return message(
        'The page asks for {path}, which was left out, since a page gets at most 1,000 files or 64 MB.',
        { path },
      );
    case 'not-named':
      return message(
        'The page asks for {path}, which was left out, since it is among packages or hidden files and nothing names it.',
        { path },
      );
  }
}
