import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Site } from './Site.tsx';
import './site.css';

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <Site />
  </StrictMode>,
);
