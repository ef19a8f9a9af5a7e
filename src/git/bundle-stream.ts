// Bundles that are taken in without being held whole, which would double the memory they take.
import { concatBytes } from '../base/bytes.ts';
import { TreeringError } from '../base/errors.ts';
import type { Job } from '../base/job.ts';
import { checkLimit } from '../base/limits.ts';
import { message } from '../messages/messages.ts';
import { isBundle, parseBundle, receiveBundle, SIGNATURE_SIZE, type Bundle } from './bundle.ts';
import { ORIGIN, originRef } from './refs.ts';
import type { Repository } from './repository.ts';

const NEWLINE = 10;
const SLICE_SIZE = 1024 * 1024;

/** Reads only the list of refs. The rest of `chunks` is read when the bundle is received. */
async function openBundle(chunks: AsyncGenerator<Uint8Array>): Promise<Bundle> {
  const head: Uint8Array[] = [];
  let size = 0;
  let lastByte: number | undefined;
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    const chunk = next.value;
    head.push(chunk.slice());
    const completesSignature = size < SIGNATURE_SIZE && size + chunk.length >= SIGNATURE_SIZE;
    if (completesSignature && !isBundle(concatBytes(head))) break;
    if (chunk.some((byte, at) => byte === NEWLINE && (chunk[at - 1] ?? lastByte) === NEWLINE))
      break;
    size += chunk.length;
    lastByte = chunk.at(-1) ?? lastByte;
  }
  const bundle = parseBundle(concatBytes(head));
  async function* pack(): AsyncGenerator<Uint8Array> {
    for (const start of bundle.packs) if (start instanceof Uint8Array) yield start;
    yield* chunks;
  }
  return { ...bundle, packs: [pack()] };
}

/** Frees the connection, whatever happens. */
export async function receiveArrivingBundle(
  repository: Repository,
  chunks: AsyncGenerator<Uint8Array>,
  job: Job,
): Promise<void> {
  try {
    await receiveBundle(repository, { ...(await openBundle(chunks)), isDownload: true }, job);
  } finally {
    await chunks.return(undefined);
  }
}

/** Whether it has other steps than were last taken from it. Only its start is downloaded. */
export async function isOtherBundle(
  { refs, manifest }: Repository,
  chunks: AsyncGenerator<Uint8Array>,
): Promise<boolean> {
  try {
    const bundle = await openBundle(chunks);
    const hasMoved = Object.entries(bundle.refs).some(
      ([name, id]) => refs[name === 'HEAD' ? `${ORIGIN}HEAD` : originRef(name)] !== id,
    );
    return hasMoved || (bundle.edition !== undefined && bundle.edition !== manifest.edition);
  } finally {
    await chunks.return(undefined);
  }
}

/** Null for a file of any other kind. The bundle can be received once. */
export async function openBundleFile(file: Blob, name: string): Promise<Bundle | null> {
  checkLimit('download', file.size);
  const read = async (start: number, size: number): Promise<Uint8Array> => {
    try {
      return new Uint8Array(await file.slice(start, start + size).arrayBuffer());
    } catch {
      const hint = message('It may have been moved or changed. Choose it again.');
      throw new TreeringError(
        'corrupt',
        message('The file {name} could not be read.', { name }),
        hint,
      );
    }
  };
  async function* slices(): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < file.size; start += SLICE_SIZE) yield await read(start, SLICE_SIZE);
  }
  return isBundle(await read(0, SIGNATURE_SIZE)) ? openBundle(slices()) : null;
}
