import { say } from '../messages/messages.ts';

/** An event or an obstacle, with its message as a reader sees it. */
export function said(event) {
  return event?.message ? { ...event, message: say(event.message) } : event;
}

/** Lists and plain objects, with every message in them as a reader sees it. */
export function allSaid(value) {
  if (Array.isArray(value)) return value.map(allSaid);
  if (value?.constructor !== Object) return value;
  if (/^key(,values)?$/.test(Object.keys(value).join())) return say(value);
  return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, allSaid(each)]));
}
