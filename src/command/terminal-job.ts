import { Job, type Progress } from '../base/job.ts';
import { say } from '../messages/messages.ts';
import { showProgress, wantsProgress } from './terminal.ts';

function show({ phase, done, total }: Progress): void {
  if (!wantsProgress()) return;
  const share = done !== undefined && total ? ` ${Math.floor((100 * done) / total)}%` : '';
  showProgress(`${say(phase)}…${share}`);
}

export function terminalJob(): Job {
  return new Job(undefined, show);
}

/** For the engine's sessions, which report to a port. */
export function terminalPort(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<Progress>) => show(data);
  return port2;
}
