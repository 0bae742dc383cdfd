// A "character" here is what a reader sees as one: an emoji family or an accented letter is never split.
// A character can be of any size, since it can have any number of accents. The platform's segmenter and its
// `normalize` take seconds over a long text, so each is given a short piece at a time.

/** Sizes, in the UTF-16 code units that `length` counts. A family emoji takes 11, and 19 with skin tones. */
export const SIZES = {
  /** The most for any one character. */
  character: 400,
  /** A text that may have N characters may take N times this. */
  perCharacter: 20,
  /** Previews and search read no further into a text. */
  read: 200_000,
};

const segmenter = new Intl.Segmenter();

/** As many whole characters from `start` as fit in the size of one. Empty if the first is too large. */
function pieceAt(text: string, start: number): string {
  // Two more, to see the whole of the code point that decides where the piece ends.
  const piece = text.slice(start, start + SIZES.character + 2);
  if (piece.length <= SIZES.character) return piece;
  return piece.slice(0, segmenter.segment(piece).containing(SIZES.character)?.index);
}

export function hasOversizedCharacter(text: string): boolean {
  for (let start = 0; start < text.length;) {
    const { length } = pieceAt(text, start);
    if (length === 0) return true;
    start += length;
  }
  return false;
}

/** Gives fewer where they are too large. A character that is too large by itself keeps only its first code point. */
export function firstCharacters(text: string, count: number): string {
  if (text.length <= count) return text;
  let seen = 0;
  for (let start = 0; start < text.length;) {
    const piece = pieceAt(text, start);
    if (!piece) {
      const [base = ''] = text.slice(start, start + 2);
      return text.slice(0, start) + (seen < count ? base : '');
    }
    for (const { index } of segmenter.segment(piece))
      if (seen++ === count || start + index > count * SIZES.perCharacter) return text.slice(0, start + index);
    start += piece.length;
  }
  return text;
}

/** The text, or its start and an ellipsis. */
export function shorten(text: string, length: number): string {
  const start = firstCharacters(text, length);
  return start === text ? text : `${start}…`;
}

/** The start of the text, on one line. */
export function excerpt(text: string, length: number): string {
  return shorten(text.slice(0, SIZES.read).trim().replace(/\s+/g, ' '), length);
}

export function isBlank(text: string): boolean {
  return !/[^\s\u200B\u2060]/.test(text);
}

/** The text with each accent apart from its letter, and each ligature spelled out. */
export function decompose(text: string): string {
  return text.slice(0, SIZES.read).replace(/.{1,200}\p{M}{0,200}/gsu, (piece) => piece.normalize('NFKD'));
}

// Unicode gives these letters no decomposition, yet people type them without the stroke.
const STROKED: Readonly<Record<string, string>> = { Ł: 'L', Ø: 'O', Đ: 'D', Ħ: 'H' };

/** Text as search compares it: without case, accents or surrounding spaces. */
export function fold(text: string): string {
  return decompose(text.trim())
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
