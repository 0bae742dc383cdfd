import type { ReactNode } from 'react';
import { SiteLink } from '../SiteLink.tsx';

export function NotFoundPage(): ReactNode {
  return (
    <div className="prose">
      <h1>Page not found</h1>
      <p>
        <SiteLink to="/">Go to the start</SiteLink>
      </p>
    </div>
  );
}
