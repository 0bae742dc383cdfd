import { useState, type ReactNode } from 'react';
import { useRouteError } from 'react-router';
import { describe } from '../../shared/model/text.ts';

export function FailedPage(): ReactNode {
  const error = useRouteError();
  const [isOffline, setOffline] = useState(false);

  // A browser remembers a module that failed to load, so only a reload helps. Offline, that would lose the site.
  function tryAgain(): void {
    fetch(location.pathname, { cache: 'no-store' }).then(
      () => location.reload(),
      () => setOffline(true),
    );
  }

  return (
    <div className="prose">
      <h1>This view could not be shown</h1>
      <p role="alert">
        {isOffline ? 'The site is still out of reach.' : `${describe(error)}.`} Check your connection.
      </p>
      <button type="button" className="button" onClick={tryAgain}>
        Try again
      </button>
    </div>
  );
}
