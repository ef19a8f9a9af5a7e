import { Job } from '../base/job.ts';

/** The page's end of a long request: progress goes out on the port, and any message in cancels. */
export function jobFrom(port: MessagePort): Job {
  const cancel = new AbortController();
  port.onmessage = () => cancel.abort();
  return new Job(cancel.signal, (progress) => port.postMessage(progress));
}
