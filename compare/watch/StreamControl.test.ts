// @vitest-environment happy-dom

import { expect, test } from 'vitest';
import { endingOf } from './StreamControl.tsx';

test('a stream that falls behind suggests a lower rate only if there is one', () => {
  expect(endingOf(20, 5000)).toMatch(/Try a lower rate\.$/);
  expect(endingOf(10, 5000)).toMatch(/Try it with fewer apps\.$/);
});
