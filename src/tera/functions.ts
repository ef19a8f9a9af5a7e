import { formatMoment, localOffset } from './dates.ts';
import { Fault, quoted } from './errors.ts';
import type { Functions } from './library.ts';

export const FUNCTIONS: Functions = {
  range: (args) => {
    const start = args.number('start', 0);
    const step = args.number('step_by', 1);
    const length = Math.ceil((args.number('end') - start) / step);
    const goesUpwards = step > 0 && length >= 0;
    if (!goesUpwards) throw new Fault('A range must go upwards from its start to its end.');
    args.budget.spend(length);
    return Array.from({ length }, (_, index) => start + index * step);
  },
  now: (args) => {
    args.budget.spend(30);
    const seconds = Math.floor(Date.now() / 1000);
    const offset = args.flag('utc') ? 0 : localOffset();
    return args.flag('timestamp') ? seconds : formatMoment({ seconds, offset }, '%+');
  },
  get_random: (args) => {
    const start = args.number('start', 0);
    return start + Math.floor(Math.random() * (args.number('end') - start));
  },
  get_env: (args) => {
    if (args.has('default')) return args.value('default');
    throw new Fault(
      `A browser has no environment variable ${quoted(args.text('name'))}.`,
      'Give get_env a default, or put the value in [gitsy_extra].',
    );
  },
  throw: (args) => {
    throw new Fault(`The template stopped with ${quoted(args.text('message'))}.`);
  },
};
