import { formatMoment, type Moment } from '../../../tera/dates.ts';
import { Fault, quoted } from '../../../tera/errors.ts';
import type { Filters, CallArguments, Library } from '../../../tera/library.ts';
import { dateFormat } from '../../../tera/number-filters.ts';
import { asList, asNumber, asText, member, wrongKind, type Value } from '../../../tera/values.ts';
import { flatName } from './paths.ts';

const only =
  (kind: string): Filters[string] =>
  (files, { budget }) => {
    budget.spend(asList(files).length);
    return asList(files).filter((file) => member(file, 'kind') === kind);
  };

/** A negative number wraps around, as in Rust's 64-bit types. */
function unsigned(value: Value): bigint {
  if (!Number.isSafeInteger(asNumber(value))) throw wrongKind('a whole number', value);
  return BigInt.asUintN(64, BigInt(asNumber(value)));
}

function momentOf(args: CallArguments): Moment {
  args.budget.spend(20);
  return { seconds: args.number('ts'), offset: asNumber(args.value('tz', 0) ?? 0) };
}

/** What Itsy-Gitsy adds to Tera. */
export const GITSY_LIBRARY: Library = {
  filters: {
    only_files: only('file'),
    only_dirs: only('dir'),
    hex: (value) => unsigned(value).toString(16),
    oct: (value) => unsigned(value).toString(8),
    mask: (value, args) => {
      const mask = args.text('mask');
      if (!/^(0x[\da-fA-F]{1,16}|\d{1,20})$/.test(mask))
        throw new Fault(`The mask ${quoted(mask)} is not a number.`);
      return Number(unsigned(value) & BigInt(mask));
    },
    url_string: (value) => flatName(asText(value)),
  },
  functions: {
    ts_to_date: (args) => formatMoment(momentOf(args), dateFormat(args, 'fmt')),
    ts_to_git_timestamp: (args) => formatMoment(momentOf(args), '%c %z'),
  },
};
