import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';

// A simulated DOM has no layout, and a virtualised list of no height shows no rows.
Object.defineProperties(HTMLElement.prototype, {
  clientHeight: { get: () => 600 },
  scrollHeight: { get: () => 600 },
  offsetHeight: { get: () => 60 },
});

afterEach(cleanup);
