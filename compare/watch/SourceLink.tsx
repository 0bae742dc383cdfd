import symbols from 'content:symbols';
import type { ReactNode } from 'react';
import type { Phrase } from '../frame/Host.ts';
import { SiteLink } from '../SiteLink.tsx';

/** A library's component has no source here, and stays plain text. */
export function SourceLink({ app, phrase }: { readonly app: string; readonly phrase: Phrase }): ReactNode {
  const tables = [symbols.apps[app]?.places ?? {}, symbols.shared];
  const place = phrase.symbols
    .flatMap((name) => tables.flatMap((table) => (Object.hasOwn(table, name) ? [table[name]] : [])))
    .at(0);
  // In a tab of its own, because leaving Watch would end the apps.
  return place ? (
    <SiteLink to={`/source/${place}`} target="triptych-source" title={place} tabIndex={-1}>
      {phrase.text}
    </SiteLink>
  ) : (
    phrase.text
  );
}
