import type { CSSProperties } from 'react';

/** Gives each name its own colour, the same every time, through the CSS variable `--hue`. */
export function hueOf(name: string): CSSProperties & { '--hue': number } {
  let hash = 0;
  for (const character of name) hash = (hash * 31 + (character.codePointAt(0) ?? 0)) % 3607;
  return { '--hue': (hash * 47) % 360 };
}
