// What there is to see at one moment of a recording.
import type { Command } from '../../run/python/turtle/commands.ts';
import {
  MOST_CALLS_WATCHED,
  type Moment,
  type Printed,
  type RecordedCall,
} from '../../run/trace/recording.ts';
import { addOutput, emptyTranscript } from '../transcript.ts';

export interface Variable {
  name: string;
  text: string;
  /** Since the moment before. */
  change?: 'new' | 'changed';
  was?: string;
  /** Another variable in sight that holds the very same list or object. */
  sameAs?: { name: string; call: string; isHere: boolean };
}

export interface ShownCall extends RecordedCall {
  variables: Variable[];
  /** False for the top level of a file that has run to its end. */
  isWaiting: boolean;
}

export interface View {
  moment: Moment;
  path: string;
  /** The line that this call ran before, unless an error broke it off. */
  lastLine?: number;
  /** It is this call's first moment. */
  isFirst: boolean;
  /** The outermost first. The top level of the file comes before them, even if it has run to its end. */
  calls: ShownCall[];
  /** How many calls between the first and the second are not listed. */
  unlisted: number;
  output: Printed[];
  drawn: Command[];
}

interface Held {
  text: string;
  identity: number;
  /** When its text last changed, and from what. */
  since: number;
  was?: string;
}

interface LiveCall extends RecordedCall {
  held: Map<string, Held>;
}

function apply(calls: Map<number, LiveCall>, moment: Moment, index: number): void {
  // What a file holds when it first comes into sight is no news.
  const isOld = (id: number): boolean =>
    moment.calls?.some((call) => call.id === id && !call.name) ?? false;
  for (const call of moment.calls ?? [])
    calls.set(call.id, { ...call, held: calls.get(call.id)?.held ?? new Map() });
  for (const [id, name, text, identity] of moment.assigned ?? []) {
    const held = calls.get(id)?.held;
    const known = held?.get(name);
    if (text === null) held?.delete(name);
    else if (known?.text === text) known.identity = identity;
    else held?.set(name, { text, identity, since: isOld(id) ? -1 : index, was: known?.text });
  }
  const call = calls.get(moment.call);
  if (call) call.line = moment.line;
}

/** The innermost first. */
function stackOf(calls: Map<number, LiveCall>, innermost: number): LiveCall[] {
  const stack = new Set<LiveCall>();
  for (let call = calls.get(innermost); call && !stack.has(call); call = calls.get(call.caller))
    stack.add(call);
  return [...stack];
}

function shown(calls: readonly LiveCall[], stack: readonly LiveCall[], index: number): ShownCall[] {
  const holders = new Map<number, { name: string; call: LiveCall }>();
  return calls.map((call) => {
    const { held, ...rest } = call;
    const variables = [...held].map(([name, { text, identity, since, was }]) => {
      const variable: Variable = { name, text };
      if (since === index && index > 0)
        Object.assign(variable, { change: was === undefined ? 'new' : 'changed', was });
      const holder = holders.get(identity);
      if (holder)
        variable.sameAs = {
          name: holder.name,
          call: holder.call.name,
          isHere: holder.call === call,
        };
      else if (identity) holders.set(identity, { name, call });
      return variable;
    });
    return { ...rest, variables, isWaiting: stack.includes(call) };
  });
}

/** Played from the start each time, which takes a few milliseconds for the longest recording. */
export function viewAt(moments: readonly Moment[], index: number): View | null {
  const moment = moments[index];
  if (!moment) return null;
  const calls = new Map<number, LiveCall>();
  const transcript = emptyTranscript();
  const drawn: Command[] = [];
  let lastLine: number | undefined;
  for (const [at, each] of moments.slice(0, index + 1).entries()) {
    apply(calls, each, at);
    for (const { text, kind } of each.output ?? []) addOutput(transcript, text, kind);
    for (const command of each.drawn ?? []) drawn.push(command);
    if (at < index && each.call === moment.call) lastLine = each.line;
  }
  const stack = stackOf(calls, moment.call);
  const listed = stack.slice(0, MOST_CALLS_WATCHED).reverse();
  const file = calls.get(stack[0]?.file ?? 0);
  if (file && !listed.includes(file)) listed.unshift(file);
  return {
    moment,
    path: stack[0]?.path ?? '',
    lastLine: moments[index - 1]?.kind === 'error' ? undefined : lastLine,
    isFirst: lastLine === undefined,
    calls: shown(listed, stack, index),
    unlisted: stack.filter((call) => call.name && !listed.includes(call)).length,
    output: transcript.output,
    drawn,
  };
}
