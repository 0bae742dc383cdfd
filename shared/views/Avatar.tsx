import type { ReactNode } from 'react';
import { firstCharacters } from '../model/text.ts';
import { hueOf } from './hue.ts';

export function Avatar({ name }: { readonly name: string }): ReactNode {
  const initial = firstCharacters(name.trim(), 1);
  return <span className="avatar" aria-hidden="true" data-initial={initial} style={hueOf(name)} />;
}
