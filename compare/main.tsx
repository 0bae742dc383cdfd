import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createHashRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { routes } from './routes.tsx';
import './controls.css';
import './site.css';

// The hash names the view, so that every view has an address on any static host. A choice of apps that
// was put before the hash is moved into it, where the router can see it.
if (new URLSearchParams(location.search).has('apps')) {
  const hash = location.hash || '#/';
  history.replaceState(
    null,
    '',
    `${location.pathname}${hash}${hash.includes('?') ? '&' : '?'}${location.search.slice(1)}`,
  );
}

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <RouterProvider router={createHashRouter(routes)} useTransitions={false} />
  </StrictMode>,
);
