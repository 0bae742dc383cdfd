import { readFileSync, statSync } from 'node:fs';
import { LIMITS } from '../shared/model/limits.ts';
import { describe } from '../shared/model/text.ts';

/** A dataset file's JSON text and value, however it was saved. An error names the place and the cause. */
export function readDataset(path: string): { json: string; value: unknown } {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error('there is no such file');
  if (stats.isDirectory()) throw new Error('this is a folder, not a file');
  if (stats.size > LIMITS.fileMB * 1e6) throw new Error(`a dataset file can be at most ${LIMITS.fileMB} MB`);

  // Old editors end a file with Ctrl-Z.
  const json = decode(readFileSync(path))
    .replace(/^\uFEFF+/, '')
    .replace(/\p{Cc}+$/u, '');
  if (json.trim() === '') throw new Error('the file is empty');
  try {
    return { json, value: JSON.parse(json) };
  } catch (cause) {
    const reason = describe(cause).replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw new Error(`${placeOf(json, firstFault(json))}: not valid JSON (${reason})`, { cause });
  }
}

function decode(bytes: Buffer): string {
  // JSON starts with an ASCII character, so without a byte-order mark, UTF-16 still shows by its zero byte.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0
      ? 'utf-16le'
      : bytes[0] === 0xfe || bytes[0] === 0
        ? 'utf-16be'
        : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    throw new Error(
      `${placeOf(lossy, lossy.indexOf('\uFFFD'))}: not ${encoding.toUpperCase()} text; save the file as UTF-8`,
      { cause },
    );
  }
}

/** V8 gives no position for an unexpected token, so this finds the shortest start of the text that has one. */
function firstFault(json: string): number {
  const positionIn = (text: string): number | 'token' => {
    try {
      JSON.parse(text);
    } catch (error) {
      if (describe(error).startsWith('Unexpected token')) return 'token';
      return Number(/at position (\d+)/.exec(describe(error))?.[1] ?? text.length);
    }
    return text.length;
  };
  const given = positionIn(json);
  if (given !== 'token') return given;
  let [low, high] = [0, json.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (positionIn(json.slice(0, middle)) === 'token') high = middle;
    else low = middle;
  }
  return low;
}

function placeOf(text: string, index: number): string {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}
