const BUFFER_SIZE = 256 * 1024;

/**
 * Gives a body's next chunk, or undefined at its end. A chunk lasts until the next is asked for:
 * a browser is slow to free arrays, so a large download goes through one buffer where it can.
 */
export function bodyReader({ body }: Response): () => Promise<Uint8Array | undefined> {
  if (!body) return async () => undefined;
  const reusing = reusingReader(body);
  if (!reusing) {
    const reader = body.getReader();
    return async () => (await reader.read()).value;
  }
  let buffer = new ArrayBuffer(BUFFER_SIZE);
  return async () => {
    const { done, value } = await reusing.read(new Uint8Array(buffer));
    if (done) return undefined;
    buffer = value.buffer;
    return value;
  };
}

/** Null in a browser whose responses cannot be read into a given buffer. */
function reusingReader(body: ReadableStream): ReadableStreamBYOBReader | null {
  try {
    return body.getReader({ mode: 'byob' });
  } catch {
    return null;
  }
}
