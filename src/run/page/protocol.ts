// A result runs two frames deep:
//
//   reader ─► site/result.html ─► sandboxed srcdoc frame
//
// The inner frame has an opaque origin, so it cannot reach the app's storage. The outer one is a
// page of its own so that the inner frame does not inherit the reader's Content Security Policy.

/** Sent inwards, once. */
export interface RunRequest {
  /** The page to run, with any query and fragment. */
  address: string;
  files: [path: string, content: Uint8Array][];
  /** What the tutorial's page has put in `localStorage` so far. */
  storage: [string, string][];
  /** Whether the keyboard should go to the page, so that a game can be played at once. */
  focus: boolean;
}

/** Sent outwards. A stranger's script can send these, so they are checked and shown as text. */
export type ResultEvent =
  | { kind: 'ready' }
  | { kind: 'navigate'; address: string }
  | { kind: 'missing'; address: string }
  | { kind: 'error'; message: string }
  | { kind: 'storage'; entries: [string, string][] };

/** The step's files seem to live here. No browser would ask the network for this scheme. */
export const ROOT = 'step://files/';
