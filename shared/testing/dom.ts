import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';

// A simulated DOM has no layout, and a virtualised list of no height shows no rows.
Object.defineProperty(HTMLElement.prototype, 'offsetHeight', {
  get(this: HTMLElement) {
    return this.matches('[role=list], [role=log]') ? 600 : 60;
  },
});

afterEach(cleanup);
