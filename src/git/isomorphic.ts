import { Buffer } from 'buffer';

// isomorphic-git expects Node's Buffer as a global.
(globalThis as { Buffer?: unknown }).Buffer ??= Buffer;

export { Errors, expandOid, getRemoteInfo2, readObject } from 'isomorphic-git';
export type { HttpClient, PromiseFsClient } from 'isomorphic-git';
