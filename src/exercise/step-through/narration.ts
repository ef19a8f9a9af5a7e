// Says in sentences what happens at a moment.
import { message, type Message, type Words } from '../../messages/messages.ts';
import { shortened } from '../../run/trace/values.ts';
import type { Aim } from './opening.ts';
import type { Recorded } from './record-run.ts';
import type { Variable, View } from './view.ts';

const MOST_SAID = 5;
const LONGEST_SAID = 120;

/** What a recording calls a function that has no name of its own. */
const NAMELESS = /^(<lambda>|=>|function)$/;
const CONSTRUCTOR = /^(new |__init__$)/;

export function callName(name: string): Message | string {
  return NAMELESS.test(name) ? message('A function with no name') : name;
}

export function headlineOf({ moment, calls, lastLine, isFirst }: View): Message {
  const { kind, line, value = '' } = moment;
  const own = calls.at(-1)?.name ?? '';
  const name = callName(own);
  const short = shortened(value, LONGEST_SAID);
  switch (kind) {
    case 'line':
      if (lastLine !== undefined && lastLine !== line)
        return message('Line {lastLine} has run. Line {line} is next.', { lastLine, line });
      return own && isFirst
        ? message('{name} begins. Line {line} is next.', { name, line })
        : message('Line {line} is next.', { line });
    case 'return':
      if (!value && CONSTRUCTOR.test(own)) return message('{name} ends.', { name });
      return value
        ? message('{name} returns <code>{value}</code>.', { name, value: short })
        : message('{name} ends, and returns nothing.', { name });
    case 'yield':
      return message('{name} yields <code>{value}</code>, and waits.', { name, value: short });
    case 'error':
      return message('Line {line} has an error: <code>{value}</code>', { line, value });
    case 'input':
      return message('The program waits for you to type a line.');
    case 'end':
      return message('The program has finished.');
  }
}

/** For someone who cannot see the page: the line's code, and what has changed. */
export function detailsOf({ moment, calls }: View, code: string): (Message | string)[] {
  const changed = calls.flatMap(({ variables }) => variables.filter(({ change }) => change));
  const details: (Message | string)[] = moment.kind === 'line' ? [code.trim()] : [];
  for (const { name, text } of changed.slice(0, MOST_SAID))
    details.push(message('{name} is now {value}.', { name, value: shortened(text, LONGEST_SAID) }));
  const printed = moment.output?.map(({ text }) => text).join('') ?? '';
  if (printed.trim())
    details.push(message('Output: {text}', { text: shortened(printed.trim(), LONGEST_SAID) }));
  return details;
}

export function sharingOf({ name, call, isHere }: NonNullable<Variable['sameAs']>): Message {
  return isHere || !call
    ? message('the very same one as {name}', { name })
    : message('the very same one as {name} in {call}', { name, call: callName(call) });
}

/** What holds for the whole recording. */
export function notesOf(recorded: Recorded, aim: Aim): Words[] {
  const { moments, isCut, isTooDeep, skipped, transcript } = recorded;
  const notes: Words[] = [];
  if (skipped > 0)
    notes.push(
      message('This run is long, so its first {n, number} moments are left out.', { n: skipped }),
    );
  if (isTooDeep)
    notes.push(
      message(
        'The calls go very deep, so the recording stops after {n, number} moments. Does a function keep calling itself?',
        { n: moments.length },
      ),
    );
  else if (isCut)
    notes.push(
      message(
        'This run is long, so the recording stops after {n, number} moments. Is a loop running for ever?',
        { n: moments.length },
      ),
    );
  const hasEnded = moments.at(-1)?.kind === 'end';
  if (aim.kind === 'error' && hasEnded && transcript.troubles.length === 0)
    notes.push(message('This time there was no error. Keys and clicks are not recorded.'));
  return notes;
}
