import type { ExcerptSpec } from './Lesson.ts';

/** The lines of an excerpt, counted from 0, with `end` included. Throws if the code is no longer there. */
export function locate(
  source: string,
  { file, from, through }: ExcerptSpec,
): { start: number; end: number; indent: number } {
  const lines = source.split('\n');
  const indentAt = (index: number): number => lines[index]?.search(/\S/) ?? 0;
  function find(text: string, after: number): number {
    const index = lines.findIndex((line, at) => at >= after && line.includes(text));
    if (index < 0) throw new Error(`A lesson quotes "${text}" from ${file}, but it is not there.`);
    return index;
  }

  const start = find(from, 0);
  const last = through === undefined ? start : find(through, start);
  // The code is formatted, so a block is what is indented below its first line, and the brackets that close it.
  let end = last;
  for (let next = last + 1; next < lines.length; next++) {
    if (indentAt(next) < 0) continue;
    const closes = indentAt(next) === indentAt(last) && /^\s*([)\]}>]|<\/|\/>)/.test(lines[next] ?? '');
    if (indentAt(next) <= indentAt(last) && !closes) break;
    end = next;
  }
  return { start, end, indent: indentAt(start) };
}
