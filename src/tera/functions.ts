import { formatMoment } from './dates.ts';
import { Fault, quoted } from './fault.ts';
import type { Functions } from './library.ts';

export const FUNCTIONS: Functions = {
  range: (given) => {
    const [start, step] = [given.number('start', 0), given.number('step_by', 1)];
    const length = Math.ceil((given.number('end') - start) / step);
    if (!(step > 0 && length >= 0))
      throw new Fault('A range must go upwards from its start to its end.');
    given.budget.spend(length);
    return Array.from({ length }, (_, index) => start + index * step);
  },
  now: (given) => {
    given.budget.spend(30);
    const seconds = Math.floor(Date.now() / 1000);
    const offset = given.flag('utc') ? 0 : new Date().getTimezoneOffset() * -60;
    return given.flag('timestamp') ? seconds : formatMoment({ seconds, offset }, '%+');
  },
  get_random: (given) => {
    const start = given.number('start', 0);
    return start + Math.floor(Math.random() * (given.number('end') - start));
  },
  get_env: (given) => {
    if (given.has('default')) return given.value('default');
    throw new Fault(
      `A browser has no environment variable ${quoted(given.text('name'))}.`,
      'Give get_env a default, or put the value in [gitsy_extra].',
    );
  },
  throw: (given) => {
    throw new Fault(`The template stopped with ${quoted(given.text('message'))}.`);
  },
};
