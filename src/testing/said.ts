import { say } from '../messages/messages.ts';

/** An event or an obstacle, with its message as a reader sees it. */
export function said(event) {
  return event?.message ? { ...event, message: say(event.message) } : event;
}
