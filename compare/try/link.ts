// Edits as a part of a link: a version, a dot, and gzipped JSON in base64url. Gzip's checksum shows any damage.

import { parseEdits, type Edits } from './edits.ts';

const VERSION = '1';
const MOST_BYTES = 100_000;
const LIMIT = `A link can hold ${MOST_BYTES / 1000} kB of edited files`;
/** A browser unpacks all that it is given at once, and a kilobyte can hold a megabyte. */
const SLICE_BYTES = 1024;

export async function pack(edits: Edits): Promise<string> {
  const json = new Blob([JSON.stringify(edits)]);
  if (json.size > MOST_BYTES) throw new Error(`${LIMIT}, and these are larger. Download the patch instead.`);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function unpack(link: string): Promise<Edits> {
  const [, version = VERSION, base64 = ''] = /^(\d{1,4})\.(.*)$/.exec(link) ?? [];
  if (version !== VERSION)
    throw new Error(`This link is of version ${version}, and this site reads only version ${VERSION}.`);
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    const reader = slicesOf(base64).pipeThrough(new DecompressionStream('gzip')).getReader();
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      size += part.value.length;
      if (size > MOST_BYTES) throw new RangeError(LIMIT);
      parts.push(part.value);
    }
    return parseEdits(await new Blob(parts).text());
  } catch (cause) {
    const why =
      size > MOST_BYTES ? `too large. ${LIMIT}.` : 'damaged. It may have been cut short on its way.';
    throw new Error(`This link is ${why}`, { cause });
  }
}

function slicesOf(base64: string): ReadableStream<BufferSource> {
  const bytes = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (one) =>
    one.charCodeAt(0),
  );
  let at = 0;
  return new ReadableStream({
    pull: (stream) =>
      at < bytes.length ? stream.enqueue(bytes.slice(at, (at += SLICE_BYTES))) : stream.close(),
  });
}
