import unhomoglyph from 'unhomoglyph';
import { firstCharacters, fold } from '../shared/model/text.ts';
import { SERVER_LIMITS } from './limits.ts';
import { refusal } from './refusal.ts';

/** The name as it will be shown. Throws if it cannot be one. */
export function tidyName(typed: string): string {
  const name = typed.trim().replace(/\s+/g, ' ').normalize();
  const { nameLength } = SERVER_LIMITS;
  // One character can be of any length, with enough accents on it.
  if (name.length > nameLength * 10 || firstCharacters(name, nameLength) !== name)
    throw refusal(400, `A name can have at most ${nameLength} characters.`);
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
  return name.normalize('NFKD').replace(/[\p{Default_Ignorable_Code_Point}\p{P}\p{Z}\u2800]/gu, '');
}
