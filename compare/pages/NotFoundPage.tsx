import type { ReactNode } from 'react';

export function NotFoundPage(): ReactNode {
  return (
    <div className="prose">
      <h1>Page not found</h1>
      <p>
        <a href="#/">Go to the start</a>
      </p>
    </div>
  );
}
