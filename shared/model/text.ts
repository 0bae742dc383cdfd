// A "character" here is what a reader sees as one: an emoji family or an accented letter is never split.

const segmenter = new Intl.Segmenter();

export function firstCharacters(text: string, count: number): string {
  if (text.length <= count) return text;
  let seen = 0;
  for (const { index } of segmenter.segment(text)) if (seen++ === count) return text.slice(0, index);
  return text;
}

export function excerpt(text: string, length: number): string {
  const line = text.trim().replace(/\s+/g, ' ');
  const start = firstCharacters(line, length);
  return start === line ? line : `${start}…`;
}

export function isBlank(text: string): boolean {
  return /^[\s\u200B\u2060]*$/.test(text);
}

// Unicode gives these letters no decomposition, yet people type them without the stroke.
const STROKED: Readonly<Record<string, string>> = { Ł: 'L', Ø: 'O', Đ: 'D', Ħ: 'H' };

/** Text as search compares it: without case, accents or surrounding spaces. */
export function fold(text: string): string {
  return text
    .trim()
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[\u0300-\u036F\u0591-\u05BD\u064B-\u065F]/g, '')
    .replace(/[ŁØĐĦ]/g, (letter) => STROKED[letter] ?? letter);
}

export function describe(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}
