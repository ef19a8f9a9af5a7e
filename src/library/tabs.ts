// Tabs share the library, and tell each other what they have changed in it. So do their workers.

export interface Change {
  kind: 'work' | 'ticks' | 'marks' | 'draft' | 'answers' | 'learners' | 'hand-ins' | 'given-marks';
  /** A tutorial's id for work, ticks and marks, an entry's for a draft and its answers, and otherwise empty. */
  id: string;
}

let channel: BroadcastChannel | undefined;

function tabs(): BroadcastChannel {
  channel ??= new BroadcastChannel('treering');
  return channel;
}

/** Tells every other page and worker. The sender does not hear it. */
export function tellOtherTabs(change: Change): void {
  tabs().postMessage(change);
}

/** Returns a function that stops listening. */
export function onChangeElsewhere({ kind, id }: Change, follow: () => void): () => void {
  const hear = ({ data }: MessageEvent<Change>): void => {
    if (data.kind === kind && data.id === id) follow();
  };
  tabs().addEventListener('message', hear);
  return () => tabs().removeEventListener('message', hear);
}
