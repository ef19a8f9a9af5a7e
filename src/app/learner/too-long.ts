import { LARGEST_EDITED } from '../../exercise/exercise.ts';
import { message } from '../../messages/messages.ts';

export const TOO_LONG = {
  message: message('That would make this file too long to edit, so it was not put in.'),
  hint: message('A file may have {most, number} characters.', { most: LARGEST_EDITED }),
};
