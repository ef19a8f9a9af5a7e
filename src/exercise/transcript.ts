// What one run has said so far, as plain data.
import { linkedPath } from '../base/paths.ts';
import { message, say, type Words } from '../messages/messages.ts';
import { hintFor } from '../run/error-hints.ts';
import { checkedObservation, type Observation } from '../run/page/observation.ts';
import type { Drawing, Place, RunEvent, TestOutcome } from '../run/protocol.ts';

export interface Trouble extends Place {
  message: Words;
  hint?: Words;
  trace?: string;
}

export interface Transcript {
  /** Neighbours of one kind are joined. */
  output: { text: string; kind: 'printed' | 'error' | 'typed' }[];
  troubles: Trouble[];
  notes: Words[];
  tests: TestOutcome[];
  obstacle: { message: Words; atHome?: string } | null;
  /** These two come only from a run that nobody watches. */
  drawing?: Drawing;
  observed?: Observation;
}

const MOST_TROUBLES = 4;
const MOST_TESTS = 2000;
const LONGEST_ADDRESS = 300;

export function emptyTranscript(): Transcript {
  return { output: [], troubles: [], notes: [], tests: [], obstacle: null };
}

export function addOutput(
  { output }: Transcript,
  text: string,
  kind: Transcript['output'][number]['kind'],
): void {
  const last = output.at(-1);
  if (last?.kind === kind) last.text += text;
  else if (text) output.push({ text, kind });
}

function describeMissing(event: RunEvent & { kind: 'missing' }): Words {
  if (event.reason) return event.reason;
  const address = event.address.slice(0, LONGEST_ADDRESS);
  const path = linkedPath(event.address)?.slice(0, LONGEST_ADDRESS);
  if (/^\w+:\/\/localhost\b/.test(address))
    return message('The page needs a server of its own at {address}, which did not answer.', {
      address,
    });
  if (path === undefined)
    return message('The page needs {address} from the internet, and it could not be loaded.', {
      address,
    });
  return message('The page asks for {path}, which is not among this step’s files.', { path });
}

function addTrouble({ troubles }: Transcript, trouble: Trouble): void {
  const isKnown = troubles.some(
    (known) => say(known.message) === say(trouble.message) && known.line === trouble.line,
  );
  if (!isKnown && troubles.length < MOST_TROUBLES) troubles.push(trouble);
}

function addNote({ notes }: Transcript, note: Words): void {
  if (!notes.map(say).includes(say(note)) && notes.length < MOST_TROUBLES) notes.push(note);
}

export function record(transcript: Transcript, event: RunEvent): void {
  switch (event.kind) {
    case 'output':
      return addOutput(transcript, event.text, event.isError ? 'error' : 'printed');
    case 'flooded':
      return addNote(
        transcript,
        message(
          'That is a great deal of output, so the rest is left out. Is a loop running for ever?',
        ),
      );
    case 'note':
      return addNote(transcript, event.message);
    case 'error': {
      // Our own messages are already in plain words.
      const hint = typeof event.message === 'string' ? hintFor(event.message) : undefined;
      return addTrouble(transcript, { ...event, hint });
    }
    case 'missing':
      return addTrouble(transcript, {
        message: describeMissing(event),
        path: event.path,
        line: event.line,
      });
    case 'test':
      if (transcript.tests.length < MOST_TESTS) transcript.tests.push(event);
      return;
    case 'cannot-run':
      transcript.obstacle = event;
      return;
    case 'drawn':
      transcript.drawing = event;
      return;
    case 'observed':
      transcript.observed = checkedObservation(event.json);
  }
}
