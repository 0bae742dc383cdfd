import type { ReactNode } from 'react';

interface Props {
  /** The list, then each screen stacked on it. Covered screens stay mounted, and so keep their place. */
  readonly children: ReactNode;
  readonly dialog?: ReactNode;
}

export function Layout({ children, dialog }: Props): ReactNode {
  return (
    <>
      <main className="layout">{children}</main>
      {dialog}
    </>
  );
}
