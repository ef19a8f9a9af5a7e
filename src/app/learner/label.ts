import { arrivalOf, isSameName, type Learner } from '../../library/learners.ts';
import { t } from '../../messages/messages.ts';

/** Namesakes are numbered as they came, so one who was here alone can tell which they are. */
export function labelAmong({ id, name }: Learner, all: readonly Learner[]): string {
  const namesakes = all.filter((each) => isSameName(each.name, name)).map((each) => each.id);
  if (!name || namesakes.length < 2) return name;
  namesakes.sort((a, b) => arrivalOf(a) - arrivalOf(b) || a.localeCompare(b));
  return t('{name} ({n})', { name, n: namesakes.indexOf(id) + 1 });
}
