import { TreeringError } from '../base/errors.ts';
import { message, type Message } from '../messages/messages.ts';

export function corrupt(what: Message): TreeringError {
  return new TreeringError(
    'corrupt',
    message("The repository's data is damaged: {what}.", { what }),
    message('Get a fresh copy and try again.'),
  );
}
