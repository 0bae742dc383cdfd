import type { ReactNode } from 'react';

/** HTML that the build made from the project's own files. Nothing that a visitor types comes through here. */
export function Html({ html, className }: { readonly html: string; readonly className?: string }): ReactNode {
  return <div className={className} dangerouslySetInnerHTML={{ __html: html }} />;
}
