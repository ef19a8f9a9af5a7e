// Hashes, and random values that follow the run's seed. They are not fit to keep a secret.
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { Buffer } from 'buffer';
import { message } from '../../../messages/messages.ts';
import { lacking, Unavailable } from '../obstacle.ts';

const HASHES = new Map(Object.entries({ md5, sha1, sha256, sha512 }));
const LACKING =
  'createCipheriv createDecipheriv createHmac createSign generateKeyPairSync pbkdf2 pbkdf2Sync scrypt scryptSync';

function randomInt(first: number, second?: number): number {
  if (second === undefined) return randomInt(0, first);
  return first + Math.floor(Math.random() * (second - first));
}

function randomBytes(length: number): Buffer {
  return Buffer.from(Array.from({ length }, () => randomInt(256)));
}

export function randomUUID(): string {
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (letter) =>
    (letter === 'x' ? randomInt(16) : randomInt(8, 12)).toString(16),
  );
}

function createHash(algorithm: string): object {
  const state = HASHES.get(algorithm.toLowerCase().replace('-', ''))?.create();
  if (!state)
    throw new Unavailable(
      message('This needs the hash {algorithm}, which Treering does not have.', { algorithm }),
    );
  return {
    update(data: string | Uint8Array, encoding?: 'utf8'): object {
      state.update(typeof data === 'string' ? Buffer.from(data, encoding) : data);
      return this;
    },
    digest(encoding?: 'hex'): string | Buffer {
      const digest = Buffer.from(state.digest());
      return encoding ? digest.toString(encoding) : digest;
    },
  };
}

export const nodeCrypto = {
  createHash,
  randomBytes,
  randomInt,
  randomUUID,
  ...lacking('crypto', LACKING),
};
