import unhomoglyph from 'unhomoglyph';
import { decompose, firstCharacters, fold, SIZES } from '../shared/model/text.ts';
import { SERVER_LIMITS } from './limits.ts';
import { refusal } from './refusal.ts';

/** The name as it will be shown. Throws if it cannot be one. */
export function tidyName(typed: string): string {
  const { nameLength } = SERVER_LIMITS;
  const tooLong = refusal(400, `A name can have at most ${nameLength} characters.`);
  const spaced = typed.trim().replace(/\s+/g, ' ');
  // The size comes first, because normalizing thousands of accents takes seconds.
  if (spaced.length > nameLength * SIZES.perCharacter) throw tooLong;
  const name = spaced.normalize();
  if (firstCharacters(name, nameLength) !== name) throw tooLong;
  if (/[\p{Cc}\p{Cs}\p{Bidi_Control}]/u.test(name))
    throw refusal(400, 'A name cannot have control characters in it.');
  if (!bare(name)) throw refusal(400, 'A name cannot be blank, or only punctuation.');
  return name;
}

/** Whether a reader could take one for the other: they differ in case, accents, spacing or look-alike letters. */
export function passesFor(name: string): (other: string) => boolean {
  const own = looksOf(name);
  return (other) => looksOf(other).some((look, index) => look === own[index]);
}

/** Two, because some letters of other scripts look Latin only as capitals, and others only as small letters. */
function looksOf(name: string): string[] {
  return [name, fold(name)].map((spelling) =>
    bare(unhomoglyph(fold(unhomoglyph(bare(spelling))).toLowerCase()))
      .toLowerCase()
      .replaceAll('i', 'l'),
  );
}

function bare(name: string): string {
  return decompose(name).replace(/[\p{Default_Ignorable_Code_Point}\p{P}\p{Z}\u2800]/gu, '');
}
