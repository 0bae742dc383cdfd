import type { CSSProperties } from 'react';
import { LIMITS } from '../model/limits.ts';

/** Gives each name its own colour, the same every time, through the CSS variable `--hue`. */
export function hueOf(name: string): CSSProperties & { '--hue': number } {
  let hash = 0;
  for (const character of name.slice(0, LIMITS.field))
    hash = (hash * 31 + (character.codePointAt(0) ?? 0)) % 3607;
  return { '--hue': (hash * 47) % 360 };
}
