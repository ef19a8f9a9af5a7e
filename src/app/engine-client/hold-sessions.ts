import { transferHandlers, wrap } from 'comlink';

const busy = new Set<object>();

/**
 * comlink closes a session once its proxy is garbage, even with a call under way, and that call then
 * never ends. So a proxy is held for as long as it waits for an answer.
 */
export function holdBusySessions(): void {
  const original = transferHandlers.get('proxy');
  if (!original) return;
  transferHandlers.set('proxy', {
    ...original,
    deserialize: (port) => heldWhileBusy(port as MessagePort),
  });
}

function heldWhileBusy(port: MessagePort): object {
  const remote = wrap(port);
  // Weak, or the port's listeners would keep the session open for ever.
  watch(port, new WeakRef(remote));
  return remote;
}

function watch(port: MessagePort, session: WeakRef<object>): void {
  const post = port.postMessage.bind(port);
  let waiting = 0;
  const count = (change: number): void => {
    waiting += change;
    const remote = session.deref();
    if (!remote) return;
    if (waiting > 0) busy.add(remote);
    else busy.delete(remote);
  };
  port.postMessage = (message: unknown, transfer?: unknown) => {
    count(1);
    post(message, transfer as Transferable[]);
  };
  port.addEventListener('message', () => count(-1));
  port.start();
}
