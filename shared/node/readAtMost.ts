import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const CHUNK_BYTES = 65_536;

/** A file's bytes. Of one that has more than `most`, only the start. */
export function readAtMost(path: string, most: number): { bytes: Buffer; isWhole: boolean } {
  const file = openSync(path, 'r');
  try {
    const chunks: Buffer[] = [];
    const buffer = Buffer.alloc(CHUNK_BYTES);
    const { size } = fstatSync(file);
    // A pipe does not tell its size, so the bytes are counted too.
    for (let total = 0, count; (count = readSync(file, buffer)) > 0;) {
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      total += count;
      if (Math.max(size, total) > most)
        return { bytes: Buffer.concat(chunks, Math.min(total, CHUNK_BYTES)), isWhole: false };
    }
    return { bytes: Buffer.concat(chunks), isWhole: true };
  } finally {
    closeSync(file);
  }
}
